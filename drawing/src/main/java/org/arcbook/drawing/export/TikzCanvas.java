package org.arcbook.drawing.export;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.scene.Scene;

/** Paints as a TikZ picture made for editing: named colours and styles at the top, then one scope for each layer. */
final class TikzCanvas implements Canvas {
    /** In millimetres: the text width of most journals, or a little more. */
    private static final double LONGER_SIDE = 140;

    private static final double POINTS_PER_MM = 72.27 / 25.4;
    private static final double FONT_POINTS = 10;
    private static final Map<Text.Anchor, String> ANCHORS =
            Map.of(Text.Anchor.START, "base west", Text.Anchor.MIDDLE, "base", Text.Anchor.END, "base east");
    private static final String PREAMBLE = String.join(
            "\n",
            "% A linear layout, drawn by Arcbook. Compile this file, or copy the tikzpicture into a paper that",
            "% loads tikz. To \\input the file as it is, load the package standalone too.",
            "% A graph with thousands of edges needs lualatex, since pdflatex runs out of memory.",
            "\\documentclass[tikz]{standalone}",
            "\\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\usepackage{helvet}\\fi",
            "\\begin{document}",
            "\\begin{tikzpicture}[scale=1, transform shape, x=1mm, y=1mm, line cap=round,",
            "    every node/.style={inner sep=0pt, outer sep=0pt, font=\\sffamily\\fontsize{10}{12}\\selectfont}]",
            "  \\ifdefined\\Umathchar\\else\\fontencoding{T1}\\fi",
            "");

    private final Rectangle2D box;
    private final double scale;
    private final Map<Integer, String> colours = new LinkedHashMap<>();
    private final Map<String, String> styles = new LinkedHashMap<>();
    private final Map<String, Integer> namesTaken = new HashMap<>();
    private final StringBuilder body = new StringBuilder();
    private String layer = "picture";

    private TikzCanvas(Scene scene) {
        box = scene.bounds();
        scale = LONGER_SIDE / Math.max(box.getWidth(), box.getHeight());
        colours.put(rgb(scene.background()), "paper");
    }

    static void write(Scene scene, OutputStream out) throws IOException {
        TikzCanvas canvas = new TikzCanvas(scene);
        scene.paint(canvas);
        out.write(canvas.document(!scene.background().equals(Color.WHITE)).getBytes(StandardCharsets.UTF_8));
    }

    private String document(boolean tinted) {
        StringBuilder tex = new StringBuilder(PREAMBLE);
        if (body.indexOf("\\arcbookchar") >= 0) {
            tex.append(TexText.UNICODE_MACRO);
        }
        colours.forEach((rgb, name) -> tex.append("  \\definecolor{" + name + "}{RGB}{" + (rgb >> 16) + ","
                + ((rgb >> 8) & 0xFF) + "," + (rgb & 0xFF) + "}\n"));
        tex.append(styles.entrySet().stream()
                .map(style -> "    " + style.getValue() + "/.style={" + style.getKey() + "},\n")
                .collect(Collectors.joining("", "  \\tikzset{\n", "  }\n")));
        return tex.append(tinted ? "  \\path[use as bounding box, fill=paper] " : "  \\useasboundingbox ")
                .append("(0,0) rectangle " + point(box.getMaxX(), box.getMinY()) + ";\n")
                .append(body)
                .append("\\end{tikzpicture}\n\\end{document}\n")
                .toString();
    }

    @Override
    public void beginLayer(String id, String title) {
        layer = id.replaceAll("[^A-Za-z0-9]", "");
        body.append("  % ").append(TexText.escape(title)).append("\n  \\begin{scope}\n");
    }

    @Override
    public void endLayer() {
        body.append("  \\end{scope}\n");
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {
        String options = paint("draw", colour) + ", line width=" + number(width * scale * POINTS_PER_MM) + "pt";
        body.append("    \\draw[" + style("line", options) + "] " + path(shape) + ";\n");
    }

    @Override
    public void fill(Shape shape, Color colour) {
        body.append("    \\fill[" + style("fill", paint("fill", colour)) + "] " + path(shape) + ";\n");
    }

    @Override
    public void text(Text text) {
        // Scaling one font size works with fonts that come in a few sizes only.
        String options = paint("text", text.colour()) + ", anchor=" + ANCHORS.get(text.anchor()) + ", scale="
                + number(Math.max(0.01, text.size() * scale * POINTS_PER_MM / FONT_POINTS));
        String turn = text.angle() == 0 ? "" : ", rotate=" + number(-Math.toDegrees(text.angle()));
        body.append("    \\node[" + style("text", options) + turn + "] at "
                + point(text.pin().getX(), text.pin().getY()) + " {" + TexText.escape(text.content()) + "};\n");
    }

    /** A colour is named after the layer that uses it first, so the legend follows a page's colour. */
    private String paint(String role, Color colour) {
        String name = colours.computeIfAbsent(rgb(colour), unused -> freshName(layer.equals("spine") ? "ink" : layer));
        return role + "=" + name
                + (colour.getAlpha() == 255 ? "" : ", " + role + " opacity=" + number(colour.getAlpha() / 255.0));
    }

    private String style(String role, String options) {
        return styles.computeIfAbsent(options, unused -> freshName(layer + " " + role));
    }

    private String freshName(String stem) {
        int count = namesTaken.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : stem + "-" + count;
    }

    private String path(Shape shape) {
        Rectangle2D frame = shape.getBounds2D();
        if (shape instanceof Ellipse2D && Math.abs(frame.getWidth() - frame.getHeight()) * scale < 1e-4) {
            return point(frame.getCenterX(), frame.getCenterY()) + " circle[radius="
                    + number(scale * frame.getWidth() / 2) + "]";
        }
        List<String> steps = new ArrayList<>();
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
            int segment = it.currentSegment(p);
            if (segment == PathIterator.SEG_CLOSE) {
                steps.add("-- cycle");
                continue;
            }
            if (segment == PathIterator.SEG_QUADTO) {
                // TikZ has cubic curves only.
                p = new double[] {
                    (x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3]
                };
            }
            boolean curved = segment == PathIterator.SEG_QUADTO || segment == PathIterator.SEG_CUBICTO;
            x = p[curved ? 4 : 0];
            y = p[curved ? 5 : 1];
            if (curved) {
                steps.add(".. controls " + point(p[0], p[1]) + " and " + point(p[2], p[3]) + " ..");
            } else if (segment == PathIterator.SEG_LINETO) {
                steps.add("--");
            }
            steps.add(point(x, y));
        }
        return String.join(" ", steps);
    }

    /** From the lower left corner, with y growing upwards. */
    private String point(double x, double y) {
        return "(" + number((x - box.getMinX()) * scale) + "," + number((box.getMaxY() - y) * scale) + ")";
    }

    private static int rgb(Color colour) {
        return colour.getRGB() & 0xFFFFFF;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
