package org.arcbook.drawing.encoding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Diagram;

/**
 * Spaces nodes by a number or a date. Where discs would overlap they move apart, and the ticks move with them, so each
 * node still lies between the right two.
 */
public final class ValueAxis {
    private static final int TICKS = 10;
    private static final double HOURS = 24;

    private final NodeColumn column;
    private final double[] values;

    /** How many nodes have a value, if they come first and follow the column. Otherwise 0. */
    private final int spaced;

    ValueAxis(Diagram diagram, NodeColumn column) {
        this.column = column;
        values = Encoding.values(diagram, column);
        int filled = (int) Encoding.range(values).getCount();
        boolean follows = IntStream.range(1, filled).allMatch(i -> values[i - 1] <= values[i])
                || IntStream.range(1, filled).allMatch(i -> values[i - 1] >= values[i]);
        spaced = follows && Encoding.vary(values) ? filled : 0;
    }

    /** Where each node would like to lie, from 0 to 1. */
    double[] shares() {
        int last = Math.max(1, values.length - 1);
        double end = spaced == values.length ? 1 : (spaced - 1.0) / last * 0.97;
        return IntStream.range(0, values.length)
                .mapToDouble(i -> i < spaced
                        ? end * (values[i] - values[0]) / (values[spaced - 1] - values[0])
                        : (double) i / last)
                .toArray();
    }

    Optional<LegendKey> key() {
        return spaced == 0 ? Optional.empty() : Optional.of(new LegendKey(column.title()).note("along the axis"));
    }

    /** The texts of round values, by where they lie along a spine whose nodes are at these places. */
    public NavigableMap<Double, String> ticks(double[] along) {
        NavigableMap<Double, String> ticks = new TreeMap<>();
        if (spaced == 0) {
            return ticks;
        }
        NavigableMap<Double, DoubleSummaryStatistics> places = new TreeMap<>();
        for (int i = 0; i < spaced; i++) {
            places.computeIfAbsent(values[i] + 0.0, unused -> new DoubleSummaryStatistics())
                    .accept(along[i]);
        }
        Map<Double, String> round = column.content() == NodeColumn.Content.DATES
                ? dates(places.firstKey(), places.lastKey())
                : numbers(
                        places.firstKey(),
                        places.lastKey(),
                        places.keySet().stream().allMatch(value -> value % 1 == 0));
        round.forEach((value, text) -> {
            Map.Entry<Double, DoubleSummaryStatistics> low = places.floorEntry(value);
            Map.Entry<Double, DoubleSummaryStatistics> high = places.ceilingEntry(value);
            if (low != null && high != null) {
                boolean rises = values[0] < values[spaced - 1];
                double from = rises ? low.getValue().getMax() : low.getValue().getMin();
                double to = rises ? high.getValue().getMin() : high.getValue().getMax();
                double share = low.getKey().equals(high.getKey())
                        ? 0.5
                        : (value - low.getKey()) / (high.getKey() - low.getKey());
                ticks.put(from + share * (to - from), text);
            }
        });
        return ticks;
    }

    private static Map<Double, String> numbers(double least, double most, boolean whole) {
        double rough = Math.max(whole ? 1 : Double.MIN_NORMAL, most / TICKS - least / TICKS);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double times = rough / power.doubleValue();
        BigDecimal step = power.multiply(BigDecimal.valueOf(times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10));
        BigDecimal first = BigDecimal.valueOf(least).divideToIntegralValue(step).multiply(step);
        Map<Double, String> ticks = new TreeMap<>();
        for (int i = 0; i <= TICKS + 1; i++) {
            BigDecimal tick = first.add(step.multiply(BigDecimal.valueOf(i)));
            ticks.put(tick.doubleValue(), Text.tidy(tick.stripTrailingZeros().toPlainString(), 16));
        }
        return ticks;
    }

    private static Map<Double, String> dates(double firstDay, double lastDay) {
        LocalDateTime first = LocalDate.ofEpochDay((long) Math.floor(firstDay)).atStartOfDay();
        double days = lastDay - firstDay;
        if (days > 1000) {
            int step = IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
                    .filter(years -> days <= 366.0 * TICKS * years)
                    .findFirst()
                    .orElse(1000);
            return steps(first.withDayOfYear(1).minusYears(first.getYear() % step), step, ChronoUnit.YEARS, "uuuu");
        }
        if (days > 90) {
            return steps(first.withDayOfYear(1), days > 300 ? 3 : 1, ChronoUnit.MONTHS, "uuuu-MM");
        }
        return days > 3
                ? steps(first, (int) Math.ceil(days / TICKS), ChronoUnit.DAYS, "uuuu-MM-dd")
                : steps(first, days > 1 ? 6 : days > 0.4 ? 3 : 1, ChronoUnit.HOURS, "MM-dd HH:mm");
    }

    /** More than are needed: those beyond the nodes are dropped later. */
    private static Map<Double, String> steps(LocalDateTime first, int step, ChronoUnit unit, String pattern) {
        Map<Double, String> ticks = new TreeMap<>();
        for (long i = 0; i < 4 * TICKS; i++) {
            LocalDateTime tick = first.plus(i * step, unit);
            ticks.put(
                    tick.toLocalDate().toEpochDay() + tick.getHour() / HOURS,
                    DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(tick));
        }
        return ticks;
    }
}
