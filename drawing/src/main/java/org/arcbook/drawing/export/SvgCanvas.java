package org.arcbook.drawing.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;

/** Paints as SVG elements, one group for each layer. */
public final class SvgCanvas implements Canvas {
    /** The namespace of the attributes that make a group a layer. */
    public static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

    /** Where the elements go: a stream or a document. It escapes what it is given. */
    public interface Sink {
        /** Opens a group. */
        void openGroup(String id, String title);

        void closeGroup();

        /** Adds an element with no children but its text. Attribute names and values take turns. */
        void element(String name, String text, String... attributes);
    }

    private final Sink sink;

    public SvgCanvas(Sink sink) {
        this.sink = sink;
    }

    @Override
    public void beginLayer(String id, String title) {
        sink.openGroup(id, title);
    }

    @Override
    public void endLayer() {
        sink.closeGroup();
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {
        sink.element(
                "path",
                "",
                "d",
                path(shape),
                "fill",
                "none",
                "stroke",
                hex(colour),
                "stroke-opacity",
                opacity(colour),
                "stroke-width",
                number(width),
                "stroke-linecap",
                "round");
    }

    @Override
    public void fill(Shape shape, Color colour) {
        sink.element("path", "", "d", path(shape), "fill", hex(colour), "fill-opacity", opacity(colour));
    }

    @Override
    public void text(Text text) {
        String place = "translate(" + number(text.pin().getX()) + " "
                + number(text.pin().getY()) + ") rotate(" + number(Math.toDegrees(text.angle())) + ")";
        Optional<Font> face = text.face();
        // A font's name goes into a CSS string.
        String family = face.map(font -> "'" + font.getFamily().replaceAll("[^\\p{L}\\p{N} ._-]", "") + "', ")
                .orElse("");
        List<String> attributes = new ArrayList<>(
                List.of("transform", place, "font-family", family + "Helvetica, Arial, 'Liberation Sans', sans-serif"));
        attributes.addAll(List.of("font-size", number(text.size()), "fill", hex(text.colour())));
        attributes.addAll(List.of("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT)));
        face.filter(Font::isBold).ifPresent(font -> attributes.addAll(List.of("font-weight", "bold")));
        face.filter(Font::isItalic).ifPresent(font -> attributes.addAll(List.of("font-style", "italic")));
        sink.element("text", text.content(), attributes.toArray(String[]::new));
    }

    /** As {@code #rrggbb}. */
    public static String hex(Color colour) {
        return "#" + Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2);
    }

    static String number(double value) {
        return append(new StringBuilder(), value).toString();
    }

    /** To two decimals at most. A large picture has millions of numbers, for which the library's formats are slow. */
    private static StringBuilder append(StringBuilder text, double value) {
        long hundredths = Math.round(value * 100);
        long fraction = Math.abs(hundredths % 100);
        text.append(hundredths < 0 ? "-" : "").append(Math.abs(hundredths / 100));
        if (fraction != 0) {
            text.append('.').append(fraction / 10);
        }
        return fraction % 10 == 0 ? text : text.append(fraction % 10);
    }

    private static String opacity(Color colour) {
        return number(colour.getAlpha() / 255.0);
    }

    private static String path(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        int[] counts = {2, 2, 4, 6, 0};
        for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
            int segment = it.currentSegment(points);
            data.append("MLQCZ".charAt(segment));
            for (int i = 0; i < counts[segment]; i++) {
                append(i == 0 ? data : data.append(' '), points[i]);
            }
        }
        return data.toString();
    }
}
