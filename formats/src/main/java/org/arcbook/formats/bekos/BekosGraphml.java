package org.arcbook.formats.bekos;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.XmlElement;
import org.arcbook.formats.text.XmlText;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/** Reads the GraphML that the editor of Bekos et al. saves. Its constraints name nodes and edges by their user tags. */
public final class BekosGraphml {
    private static final Pattern SECTION = Pattern.compile("<(?:pages|constraints)[\\s>/]");

    private final Intake intake;
    private final Set<String> tagKeys;
    private final Map<String, String> nodeIds = new HashMap<>();

    private BekosGraphml(XmlElement root, Intake intake) {
        this.intake = intake;
        tagKeys = root.children("key").stream()
                .filter(key -> key.attribute("attr.name").equals("UserTags"))
                .map(key -> key.attribute("id"))
                .collect(Collectors.toSet());
    }

    /** Returns false, and reads nothing, if the GraphML has neither pages nor constraints. */
    public static boolean read(String xml, Intake intake) throws IOException {
        if (!SECTION.matcher(xml).find()) {
            return false;
        }
        XmlElement root = XmlText.tree(xml);
        if (root.children("pages").isEmpty() && root.children("constraints").isEmpty()) {
            return false;
        }
        new BekosGraphml(root, intake).graph(root);
        BekosRules rules = new BekosRules();
        root.children("pages").forEach(pages -> pages(pages, rules));
        root.children("constraints").stream()
                .flatMap(section -> section.children("constraint").stream())
                .forEach(constraint -> constraint(constraint, rules));
        rules.handTo(intake);
        return true;
    }

    /** Reads the graph alone. */
    static void readGraph(String xml, Intake intake) throws IOException {
        XmlElement root = XmlText.tree(xml);
        new BekosGraphml(root, intake).graph(root);
    }

    private void graph(XmlElement root) throws IOException {
        if (root.children("graph").size() != 1) {
            throw new IOException("The GraphML must hold one <graph>.");
        }
        XmlElement graph = root.children("graph").get(0);
        intake.setDirectedByDefault(!graph.attribute("edgedefault").equals("undirected"));
        Set<String> taken = new HashSet<>();
        for (XmlElement node : graph.children("node")) {
            String id = tag(node).orElse(node.attribute("id"));
            if (id.isEmpty() || !taken.add(id) || nodeIds.put(node.attribute("id"), id) != null) {
                throw new IOException("Each node needs an id of its own, and \"" + id + "\" is not one.");
            }
            if (!node.children("graph").isEmpty()) {
                intake.warn("The graph inside node " + id + " was skipped, as the system of Bekos et al. skips it.");
            }
            NodeDraft draft = intake.node(id);
            label(node, draft);
            place(node, draft);
        }
        for (XmlElement edge : graph.children("edge")) {
            String id = tag(edge).orElse(edge.attribute("id"));
            String source = edge.attribute("source");
            String target = edge.attribute("target");
            label(edge, intake.edge(id.isEmpty() ? source + "-" + target : id, end(source), end(target), null));
        }
    }

    private String end(String xmlId) throws IOException {
        String id = nodeIds.get(xmlId);
        if (id == null) {
            throw new IOException("An edge ends at \"" + xmlId + "\", which is no node of the outer graph.");
        }
        return id;
    }

    private Optional<String> tag(XmlElement element) {
        return element.children("data").stream()
                .filter(data -> tagKeys.contains(data.attribute("key")))
                .map(data -> data.children().isEmpty() ? data : data.children().get(0))
                .map(value -> value.name().equals("Json") ? value.text().replaceAll("^\"|\"$", "") : value.text())
                .filter(tag -> !tag.isEmpty())
                .findFirst();
    }

    private static Stream<XmlElement> data(XmlElement element, String name) {
        return element.children("data").stream().flatMap(data -> data.descendants(name));
    }

    private static void label(XmlElement element, ElementDraft draft) {
        Stream.of("Label.Text", "NodeLabel", "EdgeLabel")
                .flatMap(name -> data(element, name))
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .ifPresent(draft::setLabel);
    }

    private void place(XmlElement node, NodeDraft draft) {
        data(node, "RectD").findFirst().ifPresent(box -> {
            try {
                draft.setX(Float.parseFloat(box.attribute("X")));
                // The editor's y axis points down, and Gephi's up.
                draft.setY(-Float.parseFloat(box.attribute("Y")));
            } catch (NumberFormatException e) {
                intake.warn("The position of node " + draft.getId() + " is not a number, and was skipped.");
            }
        });
    }

    private static void pages(XmlElement section, BekosRules rules) {
        for (XmlElement page : section.children("page")) {
            rules.addPage(page.textOf("id"), page.textOf("type"), page.textOf("layout"));
        }
        // Older files give only a number of stacks.
        if (!section.text().isEmpty()) {
            if (!section.text().matches("[0-9]{1,4}") || !section.children().isEmpty()) {
                throw new IllegalArgumentException("<pages> must hold <page> elements or a number of pages.");
            }
            for (int page = 1; page <= Integer.parseInt(section.text()); page++) {
                rules.addPage("P" + page, "STACK", "");
            }
        }
    }

    private static void constraint(XmlElement constraint, BekosRules rules) {
        String type = constraint.textOf("type");
        List<String> arguments = ids(constraint, "objects");
        List<String> modifier = ids(constraint, "objectsB");
        if (type.equals("NODES_PREDECESSOR") && arguments.size() == 2) {
            rules.addConstraint(type, arguments.subList(0, 1), arguments.subList(1, 2));
        } else {
            rules.addConstraint(type, arguments.isEmpty() ? ids(constraint, "objectsA") : arguments, modifier);
        }
    }

    private static List<String> ids(XmlElement constraint, String list) {
        return constraint
                .descendants(list)
                .flatMap(element -> Arrays.stream(element.text().split(",")))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toList());
    }
}
