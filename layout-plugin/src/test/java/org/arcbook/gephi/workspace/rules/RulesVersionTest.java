package org.arcbook.gephi.workspace.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules are stored in the earliest version that holds them. The fixtures never change. */
class RulesVersionTest {
    private static final Rule<String, String> GROUP = Rule.together(List.of("0", "2", "3"));
    private static final List<Rule<String, String>> RULES = List.of(Rule.first("1"), GROUP);

    private static final Rule<String, String> LOCAL = Rule.pagesPerNode(2);

    private final Bench bench = new Bench().complete(4);

    @TempDir
    Path folder;

    @Test
    void aGroupRaisesTheVersionOfTheSectionAndOfTheCellEvenWhenSwitchedOff() throws IOException {
        RuleStore.change(bench.workspace, sheet -> sheet.with(RULES).toggled(List.of(GROUP)));
        assertStoredAs(2);
    }

    @Test
    void withoutAGroupTheFirstReleaseCanReadThem() throws IOException {
        RuleStore.change(bench.workspace, sheet -> sheet.with(RULES));
        RuleStore.change(bench.workspace, sheet -> sheet.without(List.of(GROUP)));
        assertStoredAs(1);
    }

    @Test
    void aLimitOnThePagesPerNodeNeedsVersion3() throws IOException {
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(LOCAL)));
        assertStoredAs(3);
    }

    @Test
    void aListedDequeNeedsVersion3() throws IOException {
        RuleStore.change(bench.workspace, sheet -> sheet.withPages(List.of(Page.deque())));
        assertStoredAs(3);
    }

    @Test
    void opensTheFixturesOfVersion3() throws IOException {

        RuleSheet stored =
                RuleSheet.EMPTY.withPages(List.of(Page.rique(), Page.deque())).with(List.of(LOCAL));
        bench.projects.openProject(
                Bench.fixture("rules-version-3.gephi", folder).toFile());
        assertThat(RuleStore.peek(bench.projects.getCurrentWorkspace())).matches(stored::asksTheSameAs);
        GraphFile exported = GraphFile.read(Bench.fixture("rules-version-3.gexf", folder));
        assertThat(RuleStore.read(FileWorkspace.open(exported))).matches(stored::asksTheSameAs);
    }

    private void assertStoredAs(int version) throws IOException {
        assertThat(bench.node(0).getAttribute(RuleStore.COLUMN)).asString().startsWith("{\"version\":" + version + ",");
        File saved = bench.save(folder);
        try (ZipFile project = new ZipFile(saved)) {
            ZipEntry own = project.stream()
                    .filter(entry -> entry.getName().endsWith("_arcbook_bytes"))
                    .findFirst()
                    .orElseThrow();
            assertThat(new String(project.getInputStream(own).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("rules " + version + " ");
        }
    }

    @Test
    void aLaterVersionIsRefused() {
        String text = RuleSheet.EMPTY.with(RULES).text().replace("\"version\":2", "\"version\":4");
        assertThatIOException().isThrownBy(() -> RuleText.read(text)).withMessageContaining("another version");
    }

    @Test
    void opensTheFixturesOfVersion2() throws IOException {
        bench.projects.openProject(
                Bench.fixture("rules-version-2.gephi", folder).toFile());
        assertThat(RuleStore.peek(bench.projects.getCurrentWorkspace()).rules()).isEqualTo(RULES);
        GraphFile exported = GraphFile.read(Bench.fixture("rules-version-2.gexf", folder));
        assertThat(RuleStore.read(FileWorkspace.open(exported)).rules()).isEqualTo(RULES);
    }
}
