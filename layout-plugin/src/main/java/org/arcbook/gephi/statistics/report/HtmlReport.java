package org.arcbook.gephi.statistics.report;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.export.SvgCanvas;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.solving.Obstruction;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;

/** A statistic's report, in the HTML that Swing shows and Gephi can save. */
public final class HtmlReport {
    static final int PICTURE_SIZE = 640;
    static final int OBSTRUCTION_SIZE = 320;
    private static final int MOST_NODES_NAMED = 500;
    /** Beyond this, painting would take longer than solving, for a picture that shows nothing. */
    private static final int MOST_EDGES_DRAWN = 50_000;

    private final StringBuilder html = new StringBuilder("<HTML><BODY>");

    public HtmlReport(String title) {
        add("h1", title);
        html.append("<hr>");
    }

    public static String note(String title, String text) {
        HtmlReport report = new HtmlReport(title);
        report.add("p", text);
        return report.finish();
    }

    public static String of(
            String statistic, Snapshot snapshot, Result<SnapshotNode, SnapshotEdge> result, boolean stopped) {
        HtmlReport report = opening(statistic, snapshot, result, stopped);
        report.lowerBound(result);
        if (!result.obstruction().isEmpty()) {
            report.obstruction(new Obstruction(result.obstruction()));
        }
        return report.closing(statistic, snapshot, result);
    }

    /** Starts with a number of pages, and whether it is proved. */
    static HtmlReport opening(
            String statistic, Snapshot snapshot, Result<SnapshotNode, SnapshotEdge> result, boolean stopped) {
        HtmlReport report = new HtmlReport(STATISTICS.text(statistic) + ": " + Wording.value(result));
        report.add("p", STATISTICS.text(statistic + ".meaning"));
        String standing = result.status() == Status.OPTIMAL ? "proved" : stopped ? "stopped" : "outOfTime";
        report.add(
                "p",
                STATISTICS.text(standing) + " "
                        + STATISTICS.text(
                                "run",
                                snapshot.nodes().size(),
                                snapshot.graph().edgeSet().size(),
                                result.elapsed().toMillis() / 1000.0));
        if (!result.outlook().isEmpty()) {
            report.add("p", result.outlook());
        }
        return report;
    }

    void lowerBound(Result<?, ?> result) {
        add("h2", STATISTICS.text("lowerBound", result.lowerBound().orElse(0)));
        add("p", result.reason());
    }

    /** Adds the layout, if there is one, and finishes. */
    String closing(String statistic, Snapshot snapshot, Result<SnapshotNode, SnapshotEdge> result) {
        result.layout().ifPresent(layout -> {
            add("h2", STATISTICS.text("layout", Wording.pages(layout.pages())));
            if (!snapshot.nodes().isEmpty()) {
                picture(
                        snapshot.graph().edgeSet().size(),
                        () -> new SceneBuilder(snapshot.diagram(layout))
                                .look(StoredStyle.forReport(snapshot.model()))
                                .withoutPageKey()
                                .build(),
                        PICTURE_SIZE);
            }
            table(snapshot, layout);
            add("p", STATISTICS.text("columns", STATISTICS.text(statistic)));
            if (PageKinds.haveLanes(layout.pages())) {
                add("p", STATISTICS.text("columns.lanes", STATISTICS.text(statistic)));
            }
        });
        return finish();
    }

    private void obstruction(Obstruction part) {
        add("p", STATISTICS.text("obstruction", part.size()));
        picture(part.edges().size(), part::picture, OBSTRUCTION_SIZE);
        List<SnapshotNode> nodes = part.nodes();
        String labels =
                nodes.stream().limit(MOST_NODES_NAMED).map(SnapshotNode::label).collect(Collectors.joining(", "));
        add("p", STATISTICS.text("obstruction.nodes", labels, Math.max(0, nodes.size() - MOST_NODES_NAMED)));
    }

    void picture(int edges, Supplier<Scene> scene, int size) {
        if (edges > MOST_EDGES_DRAWN) {
            add("p", STATISTICS.text("tooLarge", MOST_EDGES_DRAWN));
            return;
        }
        image(PictureFormat.image(scene.get(), size));
    }

    void image(BufferedImage image) {
        try {
            File file = Files.createTempFile("arcbook", ".png").toFile();
            file.deleteOnExit();
            ImageIO.write(image, "png", file);
            // Gephi embeds an image in a saved project only in exactly this form.
            html.append("<p><IMG SRC=\"file:").append(file.getAbsolutePath()).append("\" BORDER=\"0\"></IMG></p>");
        } catch (IOException unwritable) {
            add("p", STATISTICS.text("noPicture", unwritable));
        }
    }

    private void table(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        if (layout.pages().isEmpty()) {
            return;
        }
        int[] edges = new int[layout.pages().size() + 1];
        List<Integer> pages = IntStream.range(1, edges.length).boxed().collect(Collectors.toList());
        snapshot.graph().edgeSet().forEach(edge -> edges[layout.pageOf(edge)]++);
        table(
                List.of("page", "kind", "edges", "width"),
                IntStream.range(1, edges.length)
                        .mapToObj(page -> List.of(
                                colourOf(page, pages),
                                page,
                                layout.pages().get(page - 1),
                                edges[page],
                                layout.widthOf(page))),
                true);
        add("p", STATISTICS.text("width.meaning"));
    }

    /** With swatches, each row starts with a colour, which has no heading. */
    void table(List<String> headingKeys, Stream<List<?>> rows, boolean swatches) {
        html.append("<table cellpadding=\"3\" cellspacing=\"3\"><tr align=\"right\">")
                .append(swatches ? "<th></th>" : "");
        headingKeys.forEach(heading -> add("th", STATISTICS.text(heading)));
        html.append("</tr>");
        rows.forEach(row -> {
            html.append("<tr align=\"right\">");
            row.forEach(this::cell);
            html.append("</tr>");
        });
        html.append("</table>");
    }

    private void cell(Object value) {
        if (value instanceof Color) {
            html.append("<td width=\"24\" bgcolor=\"")
                    .append(SvgCanvas.hex((Color) value))
                    .append("\"></td>");
        } else {
            add(
                    "td",
                    value instanceof Number ? NumberFormat.getIntegerInstance().format(value) : value.toString());
        }
    }

    void add(String tag, String text) {
        // Gephi deletes "file:" on saving a report and "data:image/png;base64" on opening it, and stores it in XML.
        String escaped = Text.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("file:", "file&#58;")
                .replace("data:", "data&#58;");
        html.append('<')
                .append(tag)
                .append('>')
                .append(escaped)
                .append("</")
                .append(tag)
                .append('>');
    }

    String finish() {
        return html + "</BODY></HTML>";
    }

    /** As in the picture, where many pages share a grey. */
    static Color colourOf(int page, Collection<Integer> pages) {
        return PageStyle.DEFAULT.coloursOf(pages, Projection.SPINE, Color.WHITE).getOrDefault(page, Color.GRAY);
    }
}
