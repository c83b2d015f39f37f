package org.arcbook.formats.importers;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import org.arcbook.formats.bekos.BekosGraphml;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.XmlText;

/** Prepares GEXF and GraphML for Gephi's importers, which would load a DTD and skip the edges of nested graphs. */
public final class XmlGraph {
    private XmlGraph() {}

    public static void read(String text, Intake intake) throws IOException {
        String xml = XmlText.cleaned(text);
        try {
            XMLStreamReader reader = XmlText.atRoot(xml);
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
            throw XmlText.explain(e);
        }
    }

    /** Moves all edges to the end of the outer graph. */
    private static String withEdgesLifted(String xml) throws XMLStreamException {
        XMLEventReader reader = XmlText.closedParser().createXMLEventReader(new StringReader(xml));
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
}
