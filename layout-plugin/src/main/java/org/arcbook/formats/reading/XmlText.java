package org.arcbook.formats.reading;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;

/** Prepares GEXF and GraphML for Gephi's importers, which would load a DTD and skip the edges of nested graphs. */
final class XmlText {
    /** Java 24 lowered these so far that a graph with many ampersands, or in many groups, would be refused. */
    private static final List<String> PARSER_LIMITS =
            List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

    private XmlText() {}

    static void read(String text, Intake intake) throws IOException {
        String xml = cleaned(text);
        try {
            XMLStreamReader reader = atRoot(xml);
            String root = reader.getLocalName().toLowerCase(Locale.ROOT);
            if (!root.equals("gexf") && !root.equals("graphml")) {
                throw new IOException("The root element is <" + root + ">, not <gexf> or <graphml>.");
            }
            if (root.equals("graphml") && BekosGraphml.read(xml, intake)) {
                return;
            }
            boolean lift = new XmlSurvey(reader, intake).needsEdgesLast();
            GephiImporters.run(root, lift ? withEdgesLifted(xml) : xml, intake);
        } catch (XMLStreamException e) {
            throw explain(e);
        }
    }

    /** The root element of a whole, well-formed document. */
    static XmlElement tree(String text) throws IOException {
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

    private static String cleaned(String text) {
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

    static IOException explain(XMLStreamException fault) {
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
    private static XMLStreamReader atRoot(String xml) throws XMLStreamException {
        XMLStreamReader reader = closedParser().createXMLStreamReader(new StringReader(xml));
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new XMLStreamException("It has a second DOCTYPE.");
            }
        }
        return reader;
    }

    /** Moves all edges to the end of the outer graph. */
    private static String withEdgesLifted(String xml) throws XMLStreamException {
        XMLEventReader reader = closedParser().createXMLEventReader(new StringReader(xml));
        StringWriter lifted = new StringWriter();
        XMLEventWriter writer = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(lifted);
        List<XMLEvent> edges = new ArrayList<>();
        int graphDepth = 0;
        int edgeDepth = 0;

        while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            String opened =
                    event.isStartElement() ? event.asStartElement().getName().getLocalPart() : "";
            String closed =
                    event.isEndElement() ? event.asEndElement().getName().getLocalPart() : "";
            graphDepth += opened.equals("graph") ? 1 : 0;
            if (closed.equals("graph") && --graphDepth == 0) {
                for (XMLEvent held : edges) {
                    writer.add(held);
                }
            }
            edgeDepth += opened.equals("edge") || opened.equals("edges") ? 1 : 0;
            if (edgeDepth > 0 && graphDepth > 0) {
                edges.add(event);
            } else {
                writer.add(event);
            }
            edgeDepth -= closed.equals("edge") || closed.equals("edges") ? 1 : 0;
        }
        writer.close();
        return lifted.toString();
    }

    private static XMLInputFactory closedParser() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        PARSER_LIMITS.forEach(limit -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0"));
        return factory;
    }
}
