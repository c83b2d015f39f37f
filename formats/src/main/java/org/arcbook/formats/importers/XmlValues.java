package org.arcbook.formats.importers;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.Tokens;
import org.arcbook.formats.text.XmlText;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportUtils;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/**
 * Restores the values that Gephi's importers lose. They round weights to seven digits, turn INF into Infinity inside any
 * text, and miss a GraphML weight, label or look that is a default or has a key for all.
 */
final class XmlValues {
    private static final Pattern AT_RISK = Pattern.compile("(?i)<key|weight|(?-i)INF");
    private static final List<String> CHANNELS = List.of("b", "g", "r");

    private final Intake intake;
    private final XMLStreamReader reader;
    private final List<Key> keys = new ArrayList<>();

    private static final class Key {
        final String id;
        final String name;
        final String owner;
        String fallback = "";

        Key(String id, String name, String owner) {
            this.id = id;
            this.name = name.toLowerCase(Locale.ROOT);
            this.owner = owner.isEmpty() ? "all" : owner.toLowerCase(Locale.ROOT);
        }
    }

    private XmlValues(XMLStreamReader reader, Intake intake) {
        this.reader = reader;
        this.intake = intake;
    }

    /** After the import of this {@link FlatXml flat copy}. */
    static void restore(String flat, Intake intake) throws XMLStreamException {
        if (AT_RISK.matcher(flat).find()) {
            new XmlValues(XmlText.atRoot(flat), intake).walk();
        }
    }

    private void walk() throws XMLStreamException {
        Iterator<EdgeDraft> edges = intake.container().getUnloader().getEdges().iterator();
        while (reader.hasNext()) {
            reader.next();
            String name = reader.isStartElement() ? reader.getLocalName() : "";
            if (name.equals("key")) {
                key();
            } else if (name.equals("node")) {
                restore(intake.node(attribute("id")), name);
            } else if (name.equals("edge") && edges.hasNext()) {
                EdgeDraft edge = edges.next();
                set(edge, "weight", attribute("weight"));
                restore(edge, name);
            }
        }
    }

    private void key() throws XMLStreamException {
        String id = attribute("id");
        Key key = new Key(id, attribute("attr.name").isEmpty() ? id : attribute("attr.name"), attribute("for"));
        keys.add(key);
        key.fallback = values("key").getOrDefault("", "");
        // Of the two columns of a key for all, only the edges' has got the default.
        ColumnDraft edgeColumn = intake.container().getLoader().getEdgeColumn(id);
        if (key.owner.equals("all") && edgeColumn != null) {
            intake.nodeColumn(id).ifPresent(column -> column.setDefaultValue(edgeColumn.getDefaultValue()));
        }
    }

    private void restore(ElementDraft draft, String owner) throws XMLStreamException {
        Map<String, String> given = values(owner);
        keys.forEach(key -> {
            boolean missed = key.owner.equals("all") || !given.containsKey(key.id) || key.name.equals("weight");
            if (missed && (key.owner.equals("all") || key.owner.equals(owner))) {
                set(draft, key.name, given.getOrDefault(key.id, key.fallback));
            }
        });
        given.forEach((id, value) -> {
            if (value.contains("INF") && draft.getValue(id) instanceof String) {
                draft.setValue(id, value);
            }
        });
    }

    private static void set(ElementDraft draft, String name, String value) {
        if (value.isEmpty()) {
            return;
        }
        Double number = number(value.strip());
        if (name.equals("label") && draft.getLabel() == null) {
            draft.setLabel(value);
        } else if (name.equals("color") && draft.getColor() == null) {
            draft.setColor(ImportUtils.parseColor(value));
        } else if (number != null && CHANNELS.contains(name)) {
            int shift = Byte.SIZE * CHANNELS.indexOf(name);
            int others = draft.getColor() == null ? 0 : draft.getColor().getRGB() & ~(0xff << shift);
            draft.setColor(new Color(others | ((number.intValue() & 0xff) << shift)));
        } else if (number != null && draft instanceof NodeDraft) {
            place((NodeDraft) draft, name, number.floatValue());
        } else if (number != null && name.equals("weight")) {
            ((EdgeDraft) draft).setWeight(number);
        }
    }

    private static void place(NodeDraft node, String name, float value) {
        if (name.equals("x")) {
            node.setX(value);
        } else if (name.equals("y")) {
            node.setY(value);
        } else if (name.equals("size")) {
            node.setSize(value);
        }
    }

    private static @Nullable Double number(String text) {
        return Tokens.isNumber(text) ? Tokens.number(text) : null;
    }

    /** Reads to the element's end. A default has the empty key. */
    private Map<String, String> values(String element) throws XMLStreamException {
        Map<String, String> values = new HashMap<>();
        for (reader.next(); !(reader.isEndElement() && reader.getLocalName().equals(element)); reader.next()) {
            String name = reader.isStartElement() ? reader.getLocalName() : "";
            if (name.equals("attvalue")) {
                values.put(attribute("for").isEmpty() ? attribute("id") : attribute("for"), attribute("value"));
            } else if (name.equals("data") || name.equals("default")) {
                values.put(attribute("key"), reader.getElementText());
            }
        }
        return values;
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }
}
