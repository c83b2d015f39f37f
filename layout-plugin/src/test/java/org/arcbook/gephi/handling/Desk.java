package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.gephi.graph.api.Graph;

/** A project with the Pages window open, and all that Gephi logs or shows in a dialog meanwhile. */
final class Desk implements AutoCloseable {
    final Bench bench = new Bench();
    final OpenWindow window;
    final List<String> dialogs = new CopyOnWriteArrayList<>();
    final List<Throwable> logged = new CopyOnWriteArrayList<>();

    private final Set<Thread> earlierThreads = Thread.getAllStackTraces().keySet();
    private final Handler[] console = Logger.getLogger("").getHandlers();
    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getThrown() != null) {
                logged.add(entry.getThrown());
            } else if (String.valueOf(entry.getLoggerName()).endsWith("DesktopNotices")) {
                dialogs.add(entry.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    Desk() throws Exception {
        Bars.reset();
        window = new OpenWindow();
        Arrays.stream(console).forEach(Logger.getLogger("")::removeHandler);
        Logger.getLogger("").addHandler(log);
    }

    /** No thread still works for a run, no bar still shows, and the graph's and the tables' locks are free. */
    void assertAtRest() throws Exception {
        await(() -> Thread.getAllStackTraces().entrySet().stream().noneMatch(this::worksForARun));
        await(Bars.UNFINISHED::isEmpty);
        await(() -> !Runs.isRunning(bench.workspace) && !window.offersStop());
        // Would block, and time the test out, if a lock were still held.
        CompletableFuture.runAsync(() -> {
                    bench.graph.writeLock();
                    bench.model.getNodeTable().toArray();
                    bench.model.getEdgeTable().toArray();
                    bench.graph.writeUnlock();
                })
                .get();
    }

    private boolean worksForARun(Map.Entry<Thread, StackTraceElement[]> thread) {
        return !earlierThreads.contains(thread.getKey())
                && Arrays.stream(thread.getValue())
                        .map(StackTraceElement::getClassName)
                        .anyMatch(name -> name.matches("org.arcbook.(solver|gephi.(solving|statistics|actions))\\..*"));
    }

    static boolean isAnyThreadIn(String method) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).endsWith(method));
    }

    /** The window and Preview show the visible graph, with as many edges on pages as the columns put there. */
    void assertPictures(int edgesOnPages) throws Exception {
        Graph visible = bench.model.getGraphVisible();
        int nodes = visible.getNodes().toArray().length;
        int edges = visible.getEdges().toArray().length;
        window.lookNow();
        await(() -> window.drawn().nodes().size() == nodes
                && window.drawn().edges().size() == edges
                && edges - window.drawn().figures().edgesOn(Diagram.NO_PAGE) == edgesOnPages);
        Matcher legend = Pattern.compile("(?:Stack|Queue) \\d+: (\\d+) edge").matcher(bench.previewAsSvg());
        assertThat(legend.results()
                        .mapToInt(page -> Integer.parseInt(page.group(1)))
                        .sum())
                .isEqualTo(StoredStyle.lookOf(bench.workspace).has(Look.Option.ARC_DIAGRAM) ? 0 : edgesOnPages);
    }

    @Override
    public void close() throws InterruptedException, InvocationTargetException {
        Logger.getLogger("").removeHandler(log);
        Arrays.stream(console).forEach(Logger.getLogger("")::addHandler);
        Bars.reset();
        window.close();
        bench.projects.closeCurrentProject();
    }
}
