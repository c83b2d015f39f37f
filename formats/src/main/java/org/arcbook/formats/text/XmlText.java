package org.arcbook.formats.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML without a DTD, so that a file can load no other. */
public final class XmlText {
    /** Java 24 lowered these so far that a graph with many ampersands, or in many groups, would be refused. */
    private static final List<String> PARSER_LIMITS =
            List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

    private XmlText() {}

    /** The root element of a whole, well-formed document. */
    public static XmlElement tree(String text) throws IOException {
        try {
            XMLStreamReader reader = atRoot(cleaned(text));
            XmlElement root = new XmlElement(reader);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw explain(e);
        }
    }

    /** Takes one element, with all that it holds. */
    public interface Visitor {
        void visit(XmlElement element) throws IOException;
    }

    /** Hands over the elements of one name, so that a long document is never a whole tree. */
    public static void forEach(String text, String name, Visitor visitor) throws IOException {
        try {
            XMLStreamReader reader = atRoot(cleaned(text));
            for (int depth = 1; reader.hasNext(); ) {
                reader.next();
                if (reader.isStartElement() && reader.getLocalName().equals(name)) {
                    visitor.visit(new XmlElement(reader));
                } else if (reader.isStartElement() && ++depth > ReadingLimits.DEPTH) {
                    throw new IOException(ReadingLimits.tooDeep());
                } else if (reader.isEndElement()) {
                    depth--;
                }
            }
        } catch (XMLStreamException e) {
            throw explain(e);
        }
    }

    public static String cleaned(String text) {
        String stripped = text.stripLeading();
        int declarationEnd = stripped.indexOf("?>") + 2;
        if (stripped.length() == text.length() || !stripped.startsWith("<?xml") || declarationEnd < 2) {
            return withoutDoctype(text);
        }
        // XML allows nothing above the declaration. Moving it below keeps the line numbers.
        return withoutDoctype(stripped.substring(0, declarationEnd)
                + text.substring(0, text.length() - stripped.length())
                + stripped.substring(declarationEnd));
    }

    public static IOException explain(XMLStreamException fault) {
        String message = "The XML is broken. "
                + String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: |\\s+at \\[row,col.*", "");
        return fault.getLocation() == null || fault.getLocation().getLineNumber() < 1
                ? new IOException(message, fault)
                : TextFile.faultOnLine(fault.getLocation().getLineNumber(), message);
    }

    /** Cuts out the document type declaration, and with it every entity. Line numbers stay. */
    private static String withoutDoctype(String xml) {
        int start = xml.indexOf('<');
        while (xml.startsWith("<?", start) || xml.startsWith("<!--", start)) {
            start = xml.indexOf('<', endOfToken(xml, start));
        }
        if (!xml.startsWith("<!DOCTYPE", start)) {
            return xml;
        }
        int end = start + 1;
        for (int depth = 1; depth > 0 && end < xml.length(); ) {
            int next = endOfToken(xml, end);
            if (next == end + 1) {
                depth += xml.charAt(end) == '<' ? 1 : xml.charAt(end) == '>' ? -1 : 0;
            }
            end = next;
        }
        return xml.substring(0, start) + xml.substring(start, end).replaceAll("[^\n]", "") + xml.substring(end);
    }

    /** The end of the comment, instruction, quoted text or single character at an offset. */
    private static int endOfToken(String xml, int at) {
        char first = xml.charAt(at);
        String closing = xml.startsWith("<!--", at)
                ? "-->"
                : xml.startsWith("<?", at) ? "?>" : first == '"' || first == '\'' ? String.valueOf(first) : "";
        int found = xml.indexOf(closing, at + 1);
        return found < 0 ? xml.length() : found + closing.length();
    }

    /** Also confirms, with a parser that loads nothing, that no DTD is left. */
    public static XMLStreamReader atRoot(String xml) throws XMLStreamException {
        XMLStreamReader reader = closedParser().createXMLStreamReader(new StringReader(xml));
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new XMLStreamException("It has a second DOCTYPE.");
            }
        }
        return reader;
    }

    public static XMLInputFactory closedParser() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        PARSER_LIMITS.forEach(limit -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0"));
        return factory;
    }
}
