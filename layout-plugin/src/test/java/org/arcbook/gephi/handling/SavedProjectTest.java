package org.arcbook.gephi.handling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.layout.LinearLayoutBuilder;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Rule;
import org.gephi.layout.api.LayoutController;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.Lookup;

/** A project with all of Arcbook's data, opened after damage, after a later version, and without the plugin. */
@Timeout(120)
class SavedProjectTest {
    private static final String ENTRY = "Workspace_1_arcbook_bytes";
    private static final List<Rule<String, String>> RULES = List.of(Rule.first("3"));

    private final Bench bench = new Bench().complete(5);
    private final Heard heard = new Heard();
    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) throws IOException {
        RuleStore.change(bench.workspace, sheet -> sheet.with(RULES));
        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
        layouts.setLayout(new LinearLayoutBuilder().buildLayout());
        Lookup.getDefault().lookup(StatisticsController.class).execute(new BookThickness());
        file = bench.save(folder).toPath();
        bench.projects.closeCurrentProject();
    }

    /** Changes each line of Arcbook's entry, and returns them all. */
    private List<String> rewrite(UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file, (ClassLoader) null)) {
            List<String> lines =
                    Files.readAllLines(zip.getPath(ENTRY)).stream().map(change).collect(Collectors.toList());
            Files.writeString(zip.getPath(ENTRY), String.join("\n", lines));
            return lines;
        }
    }

    private Workspace open() {
        bench.projects.openProject(file.toFile());
        assertThat(KeptLayout.drawnIn(Bench.currentModel()).pages()).hasSize(3);
        return bench.projects.getCurrentWorkspace();
    }

    static Stream<Arguments> anUnreadableSectionCostsNoOtherAndIsSavedAgain() {
        return Stream.of("rules", "results", "original-positions", "original-colors")
                .flatMap(name -> Stream.of(
                        Arguments.of(name, "newer", "^(\\S+) 1 ", "$1 99 "),
                        Arguments.of(name, "altered", " AAA", " AAB"),
                        Arguments.of(name, "cut short", ".{9}$", "")));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource
    void anUnreadableSectionCostsNoOtherAndIsSavedAgain(String name, String unusedTitle, String from, String to)
            throws IOException {
        List<String> intact = rewrite(line -> line);
        List<String> spoilt =
                new ArrayList<>(rewrite(line -> line.startsWith(name + " ") ? line.replaceFirst(from, to) : line));
        spoilt.removeAll(intact);
        assertThat(spoilt).hasSize(1);

        Workspace workspace = open();
        assertThat(Results.of(workspace).hasUnreadable()).isEqualTo(name.equals("results"));
        assertThat(Results.of(workspace).all()).hasSize(name.equals("results") ? 0 : 1);
        // If need be, from their copy in the column.
        assertThat(RuleStore.read(workspace).rules()).isEqualTo(RULES);
        heard.run(workspace, RunRequest.of(Goal.FEWEST_QUEUES));
        Originals.restore(workspace);
        assertThat(heard.refusals).isEmpty();
        bench.projects.saveProject(workspace.getProject(), file.toFile());
        assertThat(rewrite(line -> line)).containsOnlyOnce(spoilt.get(0));
    }

    @Test
    void anEntryThatCannotBeUnpackedDoesNotStopTheProject() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int name = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(ENTRY);
        int extraLength = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getShort(name - 2);
        // No deflated block has this type.
        bytes[name + ENTRY.length() + extraLength] = 0b111;
        Files.write(file, bytes);
        Workspace workspace = open();
        assertThat(Results.of(workspace).all()).isEmpty();
        assertThat(RuleStore.read(workspace).rules()).isEqualTo(RULES);
    }

    @Test
    void aGephiWithoutThePluginOpensItAndDrawsEveryEdge() throws Exception {
        String withoutPlugin = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Files.exists(Path.of(entry, "org/arcbook/gephi/layout/LinearLayout.class")))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "--add-opens=java.base/java.net=ALL-UNNAMED",
                        PlainGephi.class.getName(),
                        file.toString())
                .redirectErrorStream(true);
        java.environment().put("CLASSPATH", withoutPlugin);
        Process gephi = java.start();
        String output = new String(gephi.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(gephi.waitFor()).as(output).isZero();
        assertThat(output).contains("node 3 is at 1", "id=\"edges\"").doesNotContain("Exception", "SEVERE", "page-1");
        assertThat(output.split("<path ", -1)).hasSize(11);
    }

    /** Opens a project and prints its Preview. It runs with none of the plugin's classes. */
    static final class PlainGephi {
        private PlainGephi() {}

        public static void main(String[] arguments) {
            ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
            projects.openProject(new File(arguments[0]));
            System.out.println("node 3 is at "
                    + Bench.currentModel().getGraph().getNode("3").getAttribute("arcbook_position"));
            System.out.println(Bench.previewAsSvg(projects.getCurrentWorkspace()));
            System.exit(0);
        }
    }
}
