package org.arcbook.formats.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element with all that it holds, without namespaces. What is missing reads as empty text. */
public final class XmlElement {
    private final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** Reads from a start tag to its end tag. */
    XmlElement(XMLStreamReader reader) throws XMLStreamException, IOException {
        this(reader, 1);
    }

    private XmlElement(XMLStreamReader reader, int depth) throws XMLStreamException, IOException {
        if (depth > ReadingLimits.DEPTH) {
            throw TextFile.faultOnLine(reader.getLocation().getLineNumber(), ReadingLimits.tooDeep());
        }
        name = reader.getLocalName();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        for (reader.next(); !reader.isEndElement(); reader.next()) {
            if (reader.isStartElement()) {
                children.add(new XmlElement(reader, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
    }

    public String name() {
        return name;
    }

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public String text() {
        return text.toString().strip();
    }

    /** With the blanks at its ends. */
    public String rawText() {
        return text.toString();
    }

    public List<XmlElement> children() {
        return children;
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).collect(Collectors.toList());
    }

    public String textOf(String child) {
        return children(child).stream().findFirst().map(XmlElement::text).orElse("");
    }

    /** The elements of this name at any depth, in the file's order. */
    public Stream<XmlElement> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
    }
}
