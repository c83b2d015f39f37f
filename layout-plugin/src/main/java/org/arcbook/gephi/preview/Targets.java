package org.arcbook.gephi.preview;

import java.awt.Graphics2D;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.export.GraphicsCanvas;
import org.arcbook.drawing.export.PdfCanvas;
import org.arcbook.drawing.export.SvgCanvas;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Paints layers of the current scene on whichever target Preview has. */
final class Targets {
    private Targets() {}

    static void paint(PreviewModel preview, RenderTarget target, Predicate<String> layerIds) {
        PreviewProperties properties = preview.getProperties();
        if (properties.getBooleanValue(PreviewProperty.MOVING)) {
            return;
        }
        PreviewScene.of(preview).ifPresent(scene -> {
            Consumer<Canvas> paint = canvas -> scene.layers().stream()
                    .filter(layer -> layerIds.test(layer.id()))
                    .forEach(layer -> layer.paint(canvas));
            if (target instanceof G2DTarget) {
                Graphics2D graphics =
                        (Graphics2D) ((G2DTarget) target).getGraphics().create();
                paint.accept(new GraphicsCanvas(graphics));
                graphics.dispose();
            } else if (target instanceof SVGTarget) {
                paint.accept(new SvgCanvas(new DocumentSink((SVGTarget) target)));
            } else if (target instanceof PDFTarget) {
                paint.accept(new PdfCanvas(
                        properties.getValue(PDFTarget.PDF_DOCUMENT), ((PDFTarget) target).getContentStream()));
            }
        });
    }

    private static final class DocumentSink implements SvgCanvas.Sink {
        private final SVGTarget target;
        private @Nullable Element group;

        DocumentSink(SVGTarget target) {
            this.target = target;
        }

        @Override
        public void openGroup(String id, String title) {
            group = target.getTopElement(id);
            group.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:inkscape", SvgCanvas.INKSCAPE);
            group.setAttributeNS(SvgCanvas.INKSCAPE, "inkscape:groupmode", "layer");
            group.setAttributeNS(SvgCanvas.INKSCAPE, "inkscape:label", title);
        }

        @Override
        public void closeGroup() {
            group = null;
        }

        @Override
        public void element(String name, String text, String... attributes) {
            Element element = target.createElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                element.setAttribute(attributes[i], attributes[i + 1]);
            }
            if (!text.isEmpty()) {
                element.appendChild(target.createTextNode(text));
            }
            Objects.requireNonNull(group).appendChild(element);
        }
    }
}
