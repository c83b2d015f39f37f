package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.columns.NodeColumn;

/** One row of a legend: what is shown, and samples of it. */
public final class LegendKey {
    /** What stands before an entry's text. */
    public enum Sample {
        NOTHING,
        DISC,
        LINE,
        RAMP
    }

    /** A sample and what it stands for. */
    public static final class Entry {
        public final Sample sample;
        public final String text;
        public final List<Color> colours;

        /** A disc's radius or a line's multiple of the usual width. 0 where only the colour counts. */
        public final double size;

        Entry(Sample sample, String text, List<Color> colours, double size) {
            this.sample = sample;
            this.text = Text.tidy(text, 60);
            this.colours = colours;
            this.size = size;
        }
    }

    private final String title;
    private final List<Entry> entries = new ArrayList<>();

    LegendKey(String title) {
        this.title = Text.tidy(title, 32);
    }

    /** A key that is only words. */
    public static LegendKey ofNote(String text) {
        return new LegendKey("").note(text);
    }

    public String title() {
        return title;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    LegendKey note(String text) {
        entries.add(new Entry(Sample.NOTHING, text, List.of(), 0));
        return this;
    }

    void add(Sample sample, String text, Color colour, double size) {
        entries.add(new Entry(sample, text, List.of(colour), size));
    }

    LegendKey ramp(String low, List<Color> colours, String high) {
        note(low);
        entries.add(new Entry(Sample.RAMP, high, colours, 0));
        return this;
    }

    /** The indices of the least, a middling and the greatest of the sizes that pass, without repeats. */
    static int[] samples(double[] sizes, IntPredicate known) {
        DoubleSummaryStatistics range = IntStream.range(0, sizes.length)
                .filter(known)
                .mapToDouble(i -> sizes[i])
                .summaryStatistics();
        return DoubleStream.of(range.getMin(), (range.getMin() + range.getMax()) / 2, range.getMax())
                .boxed()
                .flatMap(size -> IntStream.range(0, sizes.length)
                        .filter(known)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(sizes[i] - size)))
                        .stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .toArray();
    }

    static String textOf(NodeColumn column, String node) {
        return column.content() == NodeColumn.Content.NUMBERS ? brief(column.valueOf(node)) : column.textOf(node);
    }

    /** Three digits, but a year or a count keeps all of its own. */
    static String brief(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(Math.abs(number) < 1000 ? 3 : 9));
        return rounded.stripTrailingZeros().scale() < -9
                ? rounded.toString()
                : rounded.stripTrailingZeros().toPlainString();
    }
}
