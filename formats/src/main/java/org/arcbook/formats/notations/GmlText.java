package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/**
 * Reads GML, and gives its keys the meaning that Gephi's importer gives them. That importer knows no comments, loses a
 * value that touches a bracket, accepts a file that is cut short, and would take most of the time of a batch.
 */
public final class GmlText {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Set<String> NOT_COLUMNS = Set.of("id", "source", "target", "h", "d", "timeset");

    private final String text;
    private final Intake intake;
    private final GmlWords words;
    /** Edges wait for the last node, so that the nodes keep the order in which they are declared. */
    private final List<Integer> earlyEdges = new ArrayList<>();

    /** The ids that stand in for the file's numbers, if any. */
    private Map<String, String> names = Map.of();

    private GmlText(String text, int start, Intake intake) {
        this.text = text;
        this.intake = intake;
        words = new GmlWords(text, start);
    }

    public static List<UnparsedGraph> graphs(String text) throws IOException {
        GmlWords words = new GmlWords(text, 0);
        List<UnparsedGraph> graphs = new ArrayList<>();
        boolean signed = false;
        while (words.skipBlanks()) {
            String key = words.key();
            signed |= key.equals("creator");
            if (key.equals("graph") && words.accept('[')) {
                int start = words.offset();
                boolean unsigned = !signed;
                graphs.add(new UnparsedGraph("", intake -> new GmlText(text, start, intake).graph(unsigned)));
                words.skipList();
            } else {
                words.skipValue();
            }
        }
        if (graphs.isEmpty()) {
            throw new IOException("A GML file needs a \"graph [ ... ]\".");
        }
        return graphs;
    }

    /** NetworkX names no creator, counts from 0, and gives each node an id and then a label. Else there are none. */
    private Map<String, String> networkxLabels() throws IOException {
        Map<String, String> labels = new HashMap<>();
        while (!words.accept(']')) {
            if (!words.key().equals("node") || !words.accept('[')) {
                words.skipValue();
                continue;
            }
            Map<String, String> fields = fields();
            String id = Integer.toString(labels.size());
            if (!id.equals(fields.get("id")) || List.copyOf(fields.keySet()).indexOf("label") != 1) {
                return Map.of();
            }
            labels.put(id, Entities.decoded(fields.getOrDefault("label", "")));
        }
        return labels;
    }

    private void graph(boolean unsigned) throws IOException {
        if (unsigned) {
            int start = words.offset();
            names = ShownNames.replacing(networkxLabels(), intake);
            words.moveTo(start);
        }
        intake.setDirectedByDefault(false);
        while (!words.accept(']')) {
            String key = words.key();
            int start = words.offset();
            if (key.equals("node") && words.accept('[')) {
                node(fields(), start);
            } else if (key.equals("edge") && words.accept('[')) {
                Map<String, String> fields = fields();
                if (earlyEdges.isEmpty()
                        && intake.hasNode(nodeId(fields, "source", start))
                        && intake.hasNode(nodeId(fields, "target", start))) {
                    edge(fields, start);
                } else {
                    earlyEdges.add(start);
                }
            } else if (key.equals("directed")) {
                intake.setDirectedByDefault(words.value().equals("1"));
            } else {
                words.skipValue();
            }
        }
        for (int start : earlyEdges) {
            words.moveTo(start);
            words.accept('[');
            edge(fields(), start);
        }
        intake.labelByNames();
    }

    private void node(Map<String, String> fields, int start) throws IOException {
        String id = nodeId(fields, "id", start);
        if (intake.hasNode(id)) {
            intake.warnOfRepeatedNode(id, () -> TextFile.lineAt(text, start));
        }
        NodeDraft node = intake.node(id);
        fields.forEach((key, value) -> {
            if (key.equals("x") && isNumber(value)) {
                node.setX(Float.parseFloat(value));
            } else if (key.equals("y") && isNumber(value)) {
                node.setY(Float.parseFloat(value));
            } else if (key.equals("w") && isNumber(value)) {
                node.setSize(Float.parseFloat(value));
            } else {
                set(node, key, value);
            }
        });
    }

    private void edge(Map<String, String> fields, int start) throws IOException {
        EdgeDraft edge = intake.edge(
                fields.getOrDefault("id", ""), end(fields, "source", start), end(fields, "target", start), null);
        fields.forEach((key, value) -> {
            if (key.equals("directed")) {
                edge.setDirection(value.equals("1") ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
            } else if (!key.equals("value") && !key.equals("weight")) {
                set(edge, key, value);
            } else if (isNumber(value)) {
                edge.setWeight(Double.parseDouble(value));
            }
        });
    }

    private String end(Map<String, String> fields, String role, int start) throws IOException {
        String id = nodeId(fields, role, start);
        if (!intake.hasNode(id)) {
            intake.warnOfUndeclared(id, () -> TextFile.lineAt(text, start));
        }
        return intake.node(id).getId();
    }

    private void set(ElementDraft element, String key, String value) {
        if (key.equals("label")) {
            element.setLabel(Entities.decoded(value));
        } else if (key.equals("fill")) {
            element.setColor(value);
        } else if (!NOT_COLUMNS.contains(key)) {
            intake.setValue(element, key, Entities.decoded(value));
        }
    }

    private static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    private String nodeId(Map<String, String> fields, String key, int start) throws IOException {
        String value = fields.getOrDefault(key, "");
        if (value.isEmpty()) {
            throw TextFile.faultAt(text, start, "The " + key + " is missing.");
        }
        if (!names.isEmpty() && !names.containsKey(value)) {
            throw TextFile.faultAt(text, start, "No node has the id " + TextFile.quoted(value) + ".");
        }
        return names.getOrDefault(value, value);
    }

    /** The values up to the closing bracket. Those of a list inside, such as graphics, yield to the outer ones. */
    private Map<String, String> fields() throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        while (!words.accept(']')) {
            String key = words.key();
            if (words.accept('[')) {
                Map<String, String> inner = fields();
                inner.keySet().removeAll(NOT_COLUMNS);
                inner.forEach(fields::putIfAbsent);
            } else {
                fields.put(key, words.value());
            }
        }
        return fields;
    }
}
