package org.arcbook.formats.notations;

import java.util.HashSet;
import java.util.Map;
import org.arcbook.formats.intake.Intake;

/**
 * NetworkX numbers the nodes in GML and Pajek, and writes its own names as labels. If those are numbers too, "node 2"
 * would be one node to the user and another to a rule or a result.
 */
final class ShownNames {
    private ShownNames() {}

    /** The labels by number, if they have to serve as the ids; else none. */
    static Map<String, String> replacing(Map<String, String> labels, Intake intake) {
        boolean distinct = new HashSet<>(labels.values()).size() == labels.size()
                && labels.values().stream().noneMatch(String::isBlank);
        boolean confusing = labels.entrySet().stream()
                .anyMatch(node -> !node.getValue().equals(node.getKey()) && labels.containsKey(node.getValue()));
        if (!distinct || !confusing) {
            return Map.of();
        }
        intake.warn(
                "Some labels are the numbers of other nodes. Orders, rules and results here name each node by its label;"
                        + " those made with Arcbook 0.1.0 meant the file's numbers.");
        return labels;
    }
}
