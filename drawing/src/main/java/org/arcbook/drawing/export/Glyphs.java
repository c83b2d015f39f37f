package org.arcbook.drawing.export;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;

/** Turns text into outlines, in the font that PDF files embed where it has the letters, and else in the system's. */
final class Glyphs {
    private static final float SIZE = 100;
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
    private static final Font BUNDLED = load();

    private Glyphs() {}

    private static Font load() {
        try (InputStream in = PdfCanvas.fontFile()) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
        } catch (IOException | FontFormatException unreadable) {
            return SYSTEM;
        }
    }

    private static Font fontFor(Text text) {
        Font wanted = text.face().map(face -> face.deriveFont(SIZE)).orElse(BUNDLED);
        return wanted.canDisplayUpTo(text.content()) < 0 ? wanted : SYSTEM;
    }

    /** The code points that would come out as boxes. */
    static IntStream lacking(Text text) {
        Font font = fontFor(text);
        return text.content().codePoints().filter(c -> !font.canDisplay(c));
    }

    static Shape outline(Text text) {
        if (text.content().isEmpty()) {
            return new Path2D.Double();
        }
        Font font = fontFor(text);
        // A caption still runs left to right when it starts with a name in Hebrew or Arabic.
        boolean leftToRight = text.content()
                .codePoints()
                .anyMatch(c -> Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT);
        TextLayout line = new TextLayout(
                text.content(),
                leftToRight
                        ? Map.of(TextAttribute.FONT, font, TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR)
                        : Map.of(TextAttribute.FONT, font),
                CONTEXT);
        double scale = text.size() / SIZE;
        AffineTransform place = AffineTransform.getTranslateInstance(
                text.pin().getX(), text.pin().getY());
        place.rotate(text.angle());
        place.scale(Math.min(scale, 1.05 * text.width() / Math.max(1, line.getAdvance())), scale);
        place.translate(-text.anchor().share() * line.getAdvance(), 0);
        return line.getOutline(place);
    }
}
