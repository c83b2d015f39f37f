package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.encoding.LegendKey;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.style.Palette;

/** The caption and the keys, under the drawing. A key starts with its title, and short keys share a line. */
final class Legend {
    /** In font sizes, like all lengths here. */
    private static final double GAP = 1.2;

    private static final double RAMP = 9;

    private final Layer layer;
    private final double size;
    private final double lineWidth;
    private final Color ink;
    private final Color muted;

    Legend(Layer layer, double size, double lineWidth, Color background) {
        this.layer = layer;
        this.size = size;
        this.lineWidth = lineWidth;
        ink = Palette.inkOn(background);
        muted = Palette.blend(ink, background, 0.33);
    }

    void draw(Rectangle2D drawing, String caption, List<LegendKey> keys) {
        double y = drawing.getMaxY() + 1.5 * size;
        double room = Math.max(drawing.getWidth() / size, 40);
        if (!caption.isEmpty()) {
            String text = Text.tidy(caption, 200);
            Point2D at = new Point2D.Double(drawing.getCenterX(), y + 0.7 * size);
            layer.text(new Text(
                    text,
                    at,
                    size * Math.max(0.8, Math.min(1.15, room / Text.widthOf(text))),
                    0,
                    Text.Anchor.MIDDLE,
                    ink));
            y += 2.1 * size;
        }
        List<LegendKey> line = new ArrayList<>();
        for (LegendKey key : keys) {
            line.add(key);
            if (widthOf(line) > room) {
                y = drawLine(line.subList(0, line.size() - 1), drawing.getCenterX(), y);
                line = new ArrayList<>(List.of(key));
            }
            if (widthOf(line) > room) {
                y = drawGrid(key, drawing.getCenterX(), y, room);
                line.clear();
            }
        }
        drawLine(line, drawing.getCenterX(), y);
    }

    /** Returns the top of the next line. */
    private double drawLine(List<LegendKey> keys, double centre, double top) {
        double height = size
                * keys.stream()
                        .flatMap(key -> key.entries().stream())
                        .mapToDouble(entry -> Math.max(
                                1.9, 2 * entry.size / size * (entry.sample == LegendKey.Sample.DISC ? 1.2 : 0)))
                        .max()
                        .orElse(0);
        double x = centre - size * widthOf(keys) / 2;
        for (LegendKey key : keys) {
            x += drawTitle(key, x, top + height / 2);
            for (LegendKey.Entry entry : key.entries()) {
                drawEntry(entry, x, top + height / 2);
                x += size * widthOf(entry);
            }
            x += 1.5 * GAP * size;
        }
        return top + height;
    }

    private double drawGrid(LegendKey key, double centre, double top, double room) {
        List<LegendKey.Entry> entries = key.entries();
        int rows = 2;
        while (rows < entries.size()
                && titleWidth(key) + Arrays.stream(columns(entries, rows)).sum() - GAP > room) {
            rows++;
        }
        double[] columns = columns(entries, rows);
        double left = centre - size * (titleWidth(key) + Arrays.stream(columns).sum() - GAP) / 2;
        left += drawTitle(key, left, top + 0.95 * size);
        for (int i = 0; i < entries.size(); i++) {
            int row = i / columns.length;
            drawEntry(
                    entries.get(i),
                    left + size * Arrays.stream(columns, 0, i % columns.length).sum(),
                    top + (0.95 + 1.45 * row) * size);
        }
        return top + (0.5 + 1.45 * Math.ceil((double) entries.size() / columns.length)) * size;
    }

    private double[] columns(List<LegendKey.Entry> entries, int rows) {
        double[] widths = new double[(entries.size() + rows - 1) / rows];
        for (int i = 0; i < entries.size(); i++) {
            widths[i % widths.length] = Math.max(widths[i % widths.length], widthOf(entries.get(i)));
        }
        return widths;
    }

    private double drawTitle(LegendKey key, double x, double y) {
        if (!key.title().isEmpty()) {
            layer.text(new Text(key.title(), new Point2D.Double(x, y), size, 0, Text.Anchor.START, muted));
        }
        return size * titleWidth(key);
    }

    private void drawEntry(LegendKey.Entry entry, double x, double y) {
        double width = size * sampleWidth(entry);
        if (entry.sample == LegendKey.Sample.DISC) {
            layer.fill(Dot.disc(x + width / 2, y, width / 2), entry.colours.get(0));
        } else if (entry.sample == LegendKey.Sample.LINE) {
            double weight = entry.size > 0 ? entry.size * lineWidth : 0.22 * size;
            layer.stroke(new Line2D.Double(x + weight / 2, y, x + width - weight / 2, y), entry.colours.get(0), weight);
        } else {
            // Each step runs to the end, so that no seams show.
            double start = x - (GAP - 0.45) * size;
            for (int i = 0; i < entry.colours.size(); i++) {
                double from = start + (x + width - start) * i / entry.colours.size();
                layer.fill(
                        new Rectangle2D.Double(from, y - 0.4 * size, x + width - from, 0.8 * size),
                        entry.colours.get(i));
            }
        }
        layer.text(new Text(
                entry.text,
                new Point2D.Double(x + (width > 0 ? width + 0.45 * size : 0), y),
                size,
                0,
                Text.Anchor.START,
                ink));
    }

    private double widthOf(List<LegendKey> keys) {
        return keys.stream()
                        .mapToDouble(key -> titleWidth(key)
                                + key.entries().stream()
                                        .mapToDouble(this::widthOf)
                                        .sum()
                                + 1.5 * GAP)
                        .sum()
                - 2.5 * GAP;
    }

    private static double titleWidth(LegendKey key) {
        return key.title().isEmpty() ? 0 : Text.widthOf(key.title()) + 0.8;
    }

    private double widthOf(LegendKey.Entry entry) {
        return (entry.sample == LegendKey.Sample.NOTHING ? 0 : sampleWidth(entry) + 0.45)
                + Text.widthOf(entry.text)
                + GAP;
    }

    private double sampleWidth(LegendKey.Entry entry) {
        switch (entry.sample) {
            case DISC:
                return entry.size > 0 ? 2 * entry.size / size : 0.8;
            case LINE:
                return 1.7 + entry.size * lineWidth / size;
            case RAMP:
                return RAMP;
            default:
                return 0;
        }
    }
}
