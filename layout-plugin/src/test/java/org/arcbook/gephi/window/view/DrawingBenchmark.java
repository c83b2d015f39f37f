package org.arcbook.gephi.window.view;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.PageStyle;
import org.junit.jupiter.api.Test;

/** Prints how fast the Pages view pans, zooms and hovers. Its name keeps it out of the build; see docs/benchmarks.md. */
class DrawingBenchmark {
    private static final int FRAMES = 300;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Test
    void measure() throws Exception {
        System.out.println("| Nodes | Edges | Zoom | Frame: median | 99% | worst | worst CPU | Until sharp | Hover |");
        measure(5_000, 20_000);
        measure(50_000, 200_000);
    }

    private static void measure(int nodes, int edges) throws Exception {
        Diagram diagram = Diagrams.random(nodes, edges, 8, 1);
        Screen screen = new Screen(Screen.ask(PagesView::new), 1600, 900);
        PagesView view = screen.view;
        screen.act(() -> view.setStyle(PageStyle.DEFAULT.withConflictsMarked(false)));
        for (int zoom : new int[] {1, 8}) {
            double sharp = millis(screen, () -> {
                view.setDiagram(diagram);
                view.setViewport(new Viewport(0.5, 0.5, zoom));
            });
            double hover = millis(screen, () -> view.setHovered(Elements.node("" + nodes / 2)));
            screen.act(() -> view.setHovered(Elements.NONE));
            double[] wall = new double[FRAMES];
            double cpu = 0;
            for (int i = 0; i < FRAMES; i++) {
                double angle = 2 * Math.PI * i / 100;
                long start = System.nanoTime();
                cpu = Math.max(cpu, Screen.ask(() -> {
                    long before = THREADS.getCurrentThreadCpuTime();
                    view.panBy(20 * Math.cos(angle), 10 * Math.sin(angle));
                    screen.paint();
                    return (THREADS.getCurrentThreadCpuTime() - before) / 1e6;
                }));
                wall[i] = (System.nanoTime() - start) / 1e6;
                Thread.sleep((long) Math.max(0, 16 - wall[i]));
            }
            Screen.await(view::isSharp);
            Arrays.sort(wall);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %d | %.1f ms | %.1f ms | %.1f ms | %.1f ms | %,.0f ms | %.0f ms |%n",
                    nodes,
                    edges,
                    zoom,
                    wall[FRAMES / 2],
                    wall[FRAMES * 99 / 100],
                    wall[FRAMES - 1],
                    cpu,
                    sharp,
                    hover);
        }
    }

    private static double millis(Screen screen, Runnable action) throws Exception {
        long start = System.nanoTime();
        screen.act(action);
        return (System.nanoTime() - start) / 1e6;
    }
}
