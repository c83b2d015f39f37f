package org.arcbook.drawing.export;

import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.arcbook.drawing.scene.Scene;

/** Streams a scene as an SVG document whose groups Inkscape shows as layers. */
final class SvgFile implements SvgCanvas.Sink {
    private static final double WIDTH = 1200;

    private final XMLStreamWriter xml;

    private interface Writing {
        void run() throws XMLStreamException;
    }

    private SvgFile(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Scene scene, OutputStream out) throws IOException {
        // Given a stream, the XML writer hands it one byte at a time.
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            new SvgFile(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(scene);
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private void document(Scene scene) throws XMLStreamException {
        Rectangle2D box = scene.bounds();
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml.writeNamespace("inkscape", SvgCanvas.INKSCAPE);
        xml.writeAttribute("width", SvgCanvas.number(WIDTH));
        xml.writeAttribute("height", SvgCanvas.number(WIDTH * box.getHeight() / box.getWidth()));
        xml.writeAttribute(
                "viewBox",
                Stream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                        .map(SvgCanvas::number)
                        .collect(Collectors.joining(" ")));
        SvgCanvas canvas = new SvgCanvas(this);
        canvas.fill(box, scene.background());
        scene.paint(canvas);
        xml.writeEndDocument();
        xml.flush();
    }

    @Override
    public void openGroup(String id, String title) {
        line(() -> {
            xml.writeStartElement("g");
            xml.writeAttribute("id", id);
            xml.writeAttribute("inkscape", SvgCanvas.INKSCAPE, "groupmode", "layer");
            xml.writeAttribute("inkscape", SvgCanvas.INKSCAPE, "label", title);
        });
    }

    @Override
    public void closeGroup() {
        line(xml::writeEndElement);
    }

    @Override
    public void element(String name, String text, String... attributes) {
        line(() -> {
            xml.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i], attributes[i + 1]);
            }
            xml.writeCharacters(text);
            xml.writeEndElement();
        });
    }

    private void line(Writing writing) {
        try {
            xml.writeCharacters("\n");
            writing.run();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(failure(e));
        }
    }

    private static IOException failure(XMLStreamException e) {
        return e.getCause() instanceof IOException ? (IOException) e.getCause() : new IOException(e.getMessage(), e);
    }
}
