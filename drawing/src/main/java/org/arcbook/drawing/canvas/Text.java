package org.arcbook.drawing.canvas;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of sans-serif text. Its width is reckoned without fonts, so a scene is the same on every machine. */
public final class Text {
    /** Where on its baseline a text is pinned. */
    public enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }

        /** The share of the text's width that lies before the pin. */
        public double share() {
            return share;
        }
    }

    /** From the middle of a capital letter down to the baseline, in font sizes. */
    private static final double HALF_HEIGHT = 0.35;

    private static final int SOFT_HYPHEN = 0xAD;

    private final String content;
    private final double x;
    private final double y;
    private final double size;
    private final double angle;
    private final Anchor anchor;
    private final Color colour;
    private final @Nullable Font face;

    /** The given point is at half the text's height. */
    public Text(String content, Point2D at, double size, double angle, Anchor anchor, Color colour) {
        this.content = content;
        this.x = at.getX() - HALF_HEIGHT * size * Math.sin(angle);
        this.y = at.getY() + HALF_HEIGHT * size * Math.cos(angle);
        this.size = size;
        this.angle = angle;
        this.anchor = anchor;
        this.colour = colour;
        face = null;
    }

    private Text(Text text, Font face) {
        content = text.content;
        x = text.x;
        y = text.y;
        size = text.size;
        angle = text.angle;
        anchor = text.anchor;
        colour = text.colour;
        this.face = face;
    }

    /** The same in a font of the user's, whose own size does not count. Null leaves it as it is. */
    public Text in(@Nullable Font chosen) {
        return chosen == null ? this : new Text(this, chosen);
    }

    public Optional<Font> face() {
        return Optional.ofNullable(face);
    }

    /**
     * A space for each character that breaks a line, steers a terminal or is forbidden in XML. Controls that would turn
     * the text after them around are dropped.
     */
    public static String oneLine(String raw) {
        StringBuilder line = new StringBuilder(raw.length());
        raw.codePoints().filter(c -> !turnsText(c)).forEach(c -> line.appendCodePoint(isUnprintable(c) ? ' ' : c));
        return line.toString();
    }

    /** Whether {@link #oneLine} leaves this code point as it is. */
    public static boolean isPlain(int c) {
        return !turnsText(c) && !isUnprintable(c);
    }

    private static boolean turnsText(int c) {
        return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static boolean isUnprintable(int c) {
        return Character.isISOControl(c)
                || (c >= 0xD800 && c <= 0xDFFF)
                || c == 0x2028
                || c == 0x2029
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    /** {@link #oneLine} of at most this many characters, which every format draws alike. */
    public static String tidy(String raw, int limit) {
        String composed = Normalizer.normalize(oneLine(raw), Normalizer.Form.NFC);
        int[] points = composed.codePoints().filter(c -> c != SOFT_HYPHEN).toArray();
        String kept = new String(points, 0, points.length > limit ? limit - 1 : points.length).strip();
        return points.length > limit ? kept + "…" : kept;
    }

    /** Close to Helvetica's width, in font sizes. */
    public static double widthOf(String content) {
        return content.codePoints().mapToDouble(Text::advance).sum();
    }

    /** In font sizes. A font of the user's is measured. */
    public static double widthOf(String content, @Nullable Font chosen) {
        return chosen == null
                ? widthOf(content)
                : chosen.deriveFont(100f)
                                .getStringBounds(content, new FontRenderContext(null, true, true))
                                .getWidth()
                        / 100;
    }

    private static double advance(int c) {
        if (" !',./:;I[]fijlt|()-r".indexOf(c) >= 0) {
            return 0.29;
        }
        if (c >= 0x2000 || "%@MW".indexOf(c) >= 0) {
            return 1;
        }
        return c == 'm' || c == 'w' ? 0.82 : Character.isUpperCase(c) ? 0.71 : 0.556;
    }

    public String content() {
        return content;
    }

    /** The pin, on the baseline. */
    public Point2D pin() {
        return new Point2D.Double(x, y);
    }

    public double size() {
        return size;
    }

    /** Clockwise about the pin, in radians. */
    public double angle() {
        return angle;
    }

    public Anchor anchor() {
        return anchor;
    }

    public Color colour() {
        return colour;
    }

    /** The width that the scene keeps free. */
    public double width() {
        return size * widthOf(content, face);
    }

    /** The turned rectangle that the text fills. */
    public Shape box() {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(angle);
        return place.createTransformedShape(
                new Rectangle2D.Double(-anchor.share() * width(), -0.78 * size, width(), size));
    }
}
