package org.arcbook.formats.notations;

import java.util.HashSet;
import java.util.Map;

/**
 * NetworkX numbers the nodes in GML and Pajek, and writes its own names as labels. If those are numbers too, "node 2"
 * would be one node to the user and another to a rule or a result.
 */
final class ShownNames {
    private ShownNames() {}

    /** The labels by number, if they have to serve as the ids; else none. */
    static Map<String, String> replacing(Map<String, String> labels) {
        boolean distinct = new HashSet<>(labels.values()).size() == labels.size()
                && labels.values().stream().noneMatch(String::isBlank);
        boolean confusing = labels.entrySet().stream()
                .anyMatch(node -> !node.getValue().equals(node.getKey()) && labels.containsKey(node.getValue()));
        return distinct && confusing ? labels : Map.of();
    }
}
