package org.arcbook.formats.importers;

import java.io.IOException;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arcbook.formats.bekos.BekosGraphml;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.XmlText;

/** Reads GEXF and GraphML with Gephi's importers, which get a flat copy without a DTD, and are checked afterwards. */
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
            XmlSurvey survey = new XmlSurvey(reader, intake);
            FlatXml flat = new FlatXml(reader, survey, intake);
            String copy = flat.take();
            GephiImporters.run(root, copy, intake);
            survey.confirm();
            flat.applyLooks();
            XmlValues.restore(copy, intake);
            intake.labelByNames();
        } catch (XMLStreamException e) {
            throw XmlText.explain(e);
        }
    }
}
