package org.arcbook.gephi.statistics.report;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.util.Comparator;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.statistics.Conflicts;
import org.arcbook.solver.api.Page;

/** The value and the report of {@link Conflicts}. */
public final class ConflictReport {
    private static final int MOST_EDGES_LISTED = 10;

    private final String statistic;
    private final Diagram drawn;
    private final Look look;
    private final Figures figures;
    private final Tradeoff tradeoff;
    private final boolean counted;
    private final boolean whole;

    public ConflictReport(String statistic, Diagram drawn, Look look, Tradeoff tradeoff) {
        this.look = look;
        this.statistic = statistic;
        this.drawn = drawn;
        this.tradeoff = tradeoff;
        figures = drawn.figures();
        whole = isWhole(drawn);
        counted = whole || !drawn.kinds().isEmpty();
    }

    public static boolean isWhole(Diagram drawn) {
        return drawn.placed() > 0
                && drawn.placed() == drawn.nodes().size()
                && drawn.figures().edgesOn(Diagram.NO_PAGE) == 0;
    }

    /** Empty without a drawing. */
    public String value() {
        return counted ? STATISTICS.text(whole ? "count" : "count.part", figures.conflicts()) : "";
    }

    public String html() {
        HtmlReport report =
                new HtmlReport(STATISTICS.text(statistic) + ": " + (counted ? value() : STATISTICS.text("noDrawing")));
        report.add("p", STATISTICS.text(statistic + ".meaning") + " " + standing());
        chart(report);
        if (!drawn.kinds().isEmpty()) {
            drawing(report);
        }
        return report.finish();
    }

    private String standing() {
        if (!counted) {
            return STATISTICS.text("noDrawing.advice");
        }
        String count = STATISTICS.text(
                figures.conflicts() > 0 ? "invalid" : whole ? "valid" : "noneYet",
                figures.conflicts(),
                figures.conflicted().size(),
                drawn.edges().size());
        return whole
                ? count
                : count + " "
                        + STATISTICS.text(
                                "part", drawn.nodes().size() - drawn.placed(), figures.edgesOn(Diagram.NO_PAGE));
    }

    private void chart(HtmlReport report) {
        if (tradeoff.stopped) {
            report.add("p", STATISTICS.text("chart.stopped"));
        }
        if (tradeoff.hasGaps) {
            report.add("p", STATISTICS.text("chart.gaps"));
        }
        if (!tradeoff.points.isEmpty()) {
            report.add("h2", STATISTICS.text("chart"));
            report.image(TradeoffChart.of(tradeoff, whole ? drawn : Diagram.EMPTY));
            report.table(
                    List.of("pages", "found", "unavoidable", "provedFewest"),
                    tradeoff.points.stream()
                            .map(point -> List.of(
                                    Wording.pages(point.pages),
                                    point.conflicts,
                                    point.lowerBound,
                                    STATISTICS.text(point.proved ? "yes" : "no"))),
                    false);
            report.add("p", STATISTICS.text("chart.method", tradeoff.each.toSeconds()));
        }
    }

    private void drawing(HtmlReport report) {
        report.add("h2", STATISTICS.text("drawing"));
        report.picture(
                drawn.edges().size(),
                () -> new SceneBuilder(drawn).look(look).withoutPageKey().build(),
                HtmlReport.PICTURE_SIZE);
        report.table(
                List.of("page", "kind", "edges", "conflicts"),
                drawn.kinds().entrySet().stream()
                        .map(page -> List.of(
                                HtmlReport.colourOf(page.getKey(), drawn.kinds().keySet()),
                                page.getKey(),
                                Page.of(page.getValue()),
                                figures.edgesOn(page.getKey()),
                                figures.conflictsOn(page.getKey()))),
                true);
        if (figures.conflicts() > 0) {
            report.add("h2", STATISTICS.text("worst"));
            report.table(
                    List.of("from", "to", "page", "conflicts"),
                    drawn.edges().stream()
                            .filter(edge -> figures.conflictsOf(edge) > 0)
                            .sorted(Comparator.comparingInt(figures::conflictsOf)
                                    .reversed())
                            .limit(MOST_EDGES_LISTED)
                            .map(edge -> List.of(
                                    figures.labelOf(edge.source()),
                                    figures.labelOf(edge.target()),
                                    edge.page(),
                                    figures.conflictsOf(edge))),
                    false);
        }
        report.add("p", STATISTICS.text("conflicts.column"));
    }
}
