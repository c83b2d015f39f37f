package org.arcbook.drawing.export;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Paints into a PDF page, whose y grows upwards. Every call to PDFBox is here, because Gephi's version of it changes. */
public final class PdfCanvas implements Canvas {
    private static final double PAGE_WIDTH = 842;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
    private int alpha = -1;
    private @Nullable PDFont font;

    private interface Painting {
        void run() throws IOException;
    }

    public PdfCanvas(PDDocument document, PDPageContentStream page) {
        this.document = document;
        this.page = page;
    }

    /** Liberation Sans, which PDFBox carries. */
    static InputStream fontFile() throws IOException {
        InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
        if (in == null) {
            throw new IOException("PDFBox's font is missing.");
        }
        return in;
    }

    static void write(Scene scene, OutputStream out) throws IOException {
        Rectangle2D box = scene.bounds();
        double scale = PAGE_WIDTH / box.getWidth();
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) PAGE_WIDTH, (float) (scale * box.getHeight())));
            document.addPage(sheet);
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                // In two steps, since PDFBox writes five decimals and a long spine needs a tiny scale.
                double half = Math.sqrt(scale);
                content.transform(new Matrix(AffineTransform.getScaleInstance(half, half)));
                content.transform(
                        new Matrix(new AffineTransform(half, 0, 0, half, -half * box.getX(), half * box.getMaxY())));
                PdfCanvas canvas = new PdfCanvas(document, content);
                canvas.fill(box, scene.background());
                scene.paint(canvas);
            }
            document.save(out);
        }
    }

    @Override
    public void beginLayer(String id, String title) {
        alpha = -1;
        paint(() -> {
            page.saveGraphicsState();
            page.setLineCapStyle(1);
        });
    }

    @Override
    public void endLayer() {
        paint(page::restoreGraphicsState);
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {
        paint(() -> {
            opacity(colour);
            page.setStrokingColor(colour);
            page.setLineWidth((float) width);
            trace(shape.getPathIterator(null));
            page.stroke();
        });
    }

    @Override
    public void fill(Shape shape, Color colour) {
        paint(() -> {
            opacity(colour);
            page.setNonStrokingColor(colour);
            trace(shape.getPathIterator(null));
            page.fill();
        });
    }

    /** Real text where the embedded font is wanted, has the letters and they run left to right, and else outlines. */
    @Override
    public void text(Text text) {
        paint(() -> {
            PDFont face = font();
            double width = widthIn(face, text);
            if (Double.isNaN(width) || text.face().isPresent()) {
                fill(Glyphs.outline(text), text.colour());
                return;
            }
            AffineTransform place = AffineTransform.getTranslateInstance(
                    text.pin().getX(), -text.pin().getY());
            place.rotate(-text.angle());
            place.translate(-text.anchor().share() * width, 0);
            opacity(text.colour());
            page.setNonStrokingColor(text.colour());
            page.beginText();
            page.setFont(face, (float) text.size());
            page.setTextMatrix(new Matrix(place));
            page.showText(text.content());
            page.endText();
        });
    }

    private static double widthIn(PDFont face, Text text) throws IOException {
        char[] letters = text.content().toCharArray();
        try {
            return Bidi.requiresBidi(letters, 0, letters.length)
                    ? Double.NaN
                    : face.getStringWidth(text.content()) / 1000 * text.size();
        } catch (IllegalArgumentException missingLetter) {
            return Double.NaN;
        }
    }

    private PDFont font() throws IOException {
        if (font == null) {
            try (InputStream in = fontFile()) {
                font = PDType0Font.load(document, in);
            }
        }
        return font;
    }

    private void opacity(Color colour) throws IOException {
        if (alpha != colour.getAlpha()) {
            alpha = colour.getAlpha();
            page.setGraphicsStateParameters(opacities.computeIfAbsent(alpha, level -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(level / 255f);
                state.setNonStrokingAlphaConstant(level / 255f);
                return state;
            }));
        }
    }

    private void trace(PathIterator path) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (; !path.isDone(); path.next()) {
            int last = 0;
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO:
                    page.moveTo(p[0], -p[1]);
                    break;
                case PathIterator.SEG_LINETO:
                    page.lineTo(p[0], -p[1]);
                    break;
                case PathIterator.SEG_QUADTO:
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            -(y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            -(p[3] + 2 * p[1]) / 3,
                            p[2],
                            -p[3]);
                    last = 2;
                    break;
                case PathIterator.SEG_CUBICTO:
                    page.curveTo(p[0], -p[1], p[2], -p[3], p[4], -p[5]);
                    last = 4;
                    break;
                default:
                    page.closePath();
            }
            x = p[last];
            y = p[last + 1];
        }
    }

    private static void paint(Painting painting) {
        try {
            painting.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
