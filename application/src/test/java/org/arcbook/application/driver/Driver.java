package org.arcbook.application.driver;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.Node;
import org.gephi.perspective.api.PerspectiveController;
import org.gephi.perspective.spi.Perspective;
import org.gephi.project.api.ProjectController;
import org.openide.modules.ModuleInstall;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Plays a user inside the application, and writes down what it sees for the test to judge. */
public final class Driver extends ModuleInstall {
    private static final long serialVersionUID = 1;
    private static final String PAGE = "arcbook_page";
    /** More pixels of one colour than a legend's swatch has. */
    private static final int ARC_PIXELS = 350;

    private final Properties seen = new Properties();

    @Override
    public void restored() {
        WindowManager.getDefault().invokeWhenUIReady(() -> new Thread(this::play, "driver").start());
    }

    private void play() {
        String script = System.getProperty("driver.script");
        try {
            Screen.await("the graph", () -> projects().hasCurrentProject() && graph().getEdgeCount() > 0);
            if (script.equals("solve")) {
                solveAndSave();
            } else if (script.equals("files")) {
                new EverydayFiles(seen).play();
            } else {
                reopenAndMisread();
                nameASolver();
                keepUnsavedWork();
            }
            try (Writer writer = Files.newBufferedWriter(Path.of(script + ".properties"))) {
                seen.store(writer, null);
            }
            Screen.choose("File", "Exit");
            Screen.press("Do not save");
        } catch (Exception | LinkageError e) {
            // The platform buffers System.err, and halting would lose it.
            e.printStackTrace(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
            Runtime.getRuntime().halt(1);
        }
    }

    private void solveAndSave() throws Exception {
        EverydayFiles.awaitWorkspace(".gexf");
        see("menus", Screen.menus());
        see(
                "perspectives",
                Arrays.stream(Lookup.getDefault()
                                .lookup(PerspectiveController.class)
                                .getPerspectives())
                        .map(Perspective::getDisplayName)
                        .collect(Collectors.joining(", ")));
        see("title", Screen.ask(() -> Screen.frame().getTitle()));
        see("size", size());
        see("pages drawn before", pagesDrawn(0));

        Screen.choose("Arcbook", "Arc Diagram");
        JLabel count = Screen.showing(
                "the crossings",
                JLabel.class,
                found -> String.valueOf(found.getText()).matches("\\d+ crossings?\\..*"));
        see("arc diagram", Screen.ask(count::getText));

        Screen.choose("Arcbook", "Stack Layout");
        Screen.showing(
                "the verdict",
                JLabel.class,
                found -> String.valueOf(found.getText()).startsWith("Fewest stacks: 3"));
        see("pages drawn", pagesDrawn(3));
        Edge[] edges = graph().getEdges().toArray();
        see(
                "pages",
                Arrays.stream(edges)
                        .map(edge -> edge.getAttribute(PAGE))
                        .distinct()
                        .count());
        see("crossings", crossings(edges));
        see("layout", layout());

        Screen.press("Data Laboratory");
        JTable table = Screen.showing(
                "the node table",
                JTable.class,
                found -> found.getRowCount() > 0
                        && found.getColumnName(found.getColumnCount() - 1).equals("Arcbook position"));
        see("table rows", Screen.ask(table::getRowCount));
        Screen.press("Pages");
        pagesWindow();

        Screen.choose("File", "Save As");
        Screen.pick(new File("saved.gephi").getAbsoluteFile());
        Screen.await("the saved project", () -> new File("saved.gephi").length() > 0);
    }

    private void reopenAndMisread() throws Exception {
        see("pages drawn", pagesDrawn(3));
        see("layout", layout());
        open("broken.gexf");
        open("broken.gephi");
        see("size after errors", size());
        open("names.txt");
        see("size after warning", size());
    }

    private void nameASolver() throws Exception {
        Screen.choose("Arcbook", "SAT Solver");
        JTextField program = Screen.field();
        AbstractButton ok = Screen.button("OK");
        Screen.type(program, "no-such-solver");
        see("accepts a missing solver", Screen.ask(ok::isEnabled));
        Screen.type(program, ProcessHandle.current().info().command().orElseThrow());
        Screen.press("OK");
        Screen.choose("Arcbook", "SAT Solver");
        see("solver", Screen.ask(Screen.field()::getText));
        Screen.press("Cancel");
    }

    /** Takes each way out of a project, and backs out or fails halfway. */
    private void keepUnsavedWork() throws Exception {
        Screen.choose("File", "New Project");
        Screen.press("Do not save");
        open("names.txt");
        for (String item : List.of("Close Project", "New Project", "Exit")) {
            Screen.choose("File", item);
            Screen.press("Save");
            Screen.cancelChooser();
            Screen.choose("File", item);
            Screen.dismiss("Do not save");
        }
        Screen.choose("File", "Exit");
        Screen.press("Save");
        Screen.pick(new File("no folder/work.gephi").getAbsoluteFile());
        see("failed save", Screen.message());
        see("size after backing out", size());

        File work = new File("work.gephi").getAbsoluteFile();
        Screen.choose("File", "Save As");
        Screen.pick(work);
        Screen.await("the saved project", () -> projects().getCurrentProject().hasFile());
        // Saving puts back a file that has gone in the meantime.
        Files.delete(work.toPath());
        switchTo(new File("saved.gephi").getAbsoluteFile(), "Save");
        switchTo(work, "Do not save");
        see("size of the work", size());
    }

    private void switchTo(File project, String answer) throws Exception {
        Screen.choose("File", "Open...");
        Screen.pick(project);
        Screen.press(answer);
        Screen.await(
                project.getName(),
                () -> projects().hasCurrentProject()
                        && project.getName()
                                .equals(projects().getCurrentProject().getFileName()));
    }

    private void open(String name) throws Exception {
        Screen.open(name);
        see(name, Screen.message());
    }

    private void see(String name, Object value) {
        seen.setProperty(name, String.valueOf(value));
    }

    private static TopComponent pagesWindow() throws Exception {
        return Screen.showing(
                "the Pages window",
                TopComponent.class,
                window -> "ArcbookPages".equals(WindowManager.getDefault().findTopComponentID(window)));
    }

    /** How many of the first page colours are on the screen as arcs, once that many are or time is up. */
    private static long pagesDrawn(int expected) throws Exception {
        TopComponent window = pagesWindow();
        long drawn = 0;
        for (int attempt = 0; attempt < 100; attempt++) {
            BufferedImage shot = new Robot()
                    .createScreenCapture(
                            Screen.ask(() -> new Rectangle(window.getLocationOnScreen(), window.getSize())));
            int[] pixels = shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
            drawn = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7).stream()
                    .filter(ink -> Arrays.stream(pixels)
                                    .filter(pixel -> isNear(pixel, ink))
                                    .count()
                            > ARC_PIXELS)
                    .count();
            if (drawn == expected) {
                break;
            }
            Thread.sleep(200);
        }
        return drawn;
    }

    private static boolean isNear(int pixel, int ink) {
        int distance = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            distance += Math.abs((pixel >> shift & 255) - (ink >> shift & 255));
        }
        return distance < 40;
    }

    private static int crossings(Edge[] edges) {
        int crossings = 0;
        for (Edge first : edges) {
            for (Edge second : edges) {
                int[] a = ends(first);
                int[] b = ends(second);
                if (first.getAttribute(PAGE).equals(second.getAttribute(PAGE))
                        && a[0] < b[0]
                        && b[0] < a[1]
                        && a[1] < b[1]) {
                    crossings++;
                }
            }
        }
        return crossings;
    }

    private static int[] ends(Edge edge) {
        return Arrays.stream(new Node[] {edge.getSource(), edge.getTarget()})
                .mapToInt(node -> (Integer) node.getAttribute("arcbook_position"))
                .sorted()
                .toArray();
    }

    private static String layout() {
        return Arrays.stream(graph().getEdges().toArray())
                .map(edge -> edge.getId() + " " + Arrays.toString(ends(edge)) + " " + edge.getAttribute(PAGE))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    static String size() {
        return graph().getNodeCount() + " nodes, " + graph().getEdgeCount() + " edges";
    }

    static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    static Graph graph() {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel().getGraph();
    }
}
