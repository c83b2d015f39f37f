package org.arcbook.gephi.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.graph.api.Graph;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Report;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class MissingFormatsTest {
    @TempDir
    Path folder;

    private final ImportController imports = Lookup.getDefault().lookup(ImportController.class);
    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final List<String> issues = new ArrayList<>();

    @AfterEach
    void closeTheProject() {
        if (projects.getCurrentProject() != null) {
            projects.closeCurrentProject();
        }
    }

    private Workspace open(String name, String text) throws IOException {
        Container container =
                imports.importFile(Files.writeString(folder.resolve(name), text).toFile());
        container
                .getReport()
                .getIssues(100)
                .forEachRemaining(issue -> issues.add(issue.getLevel() + " " + issue.getMessage()));
        container.setReport(new Report());
        container.verify();
        Workspace workspace = projects.newProject().getCurrentWorkspace();
        imports.process(container, Lookup.getDefault().lookup(Processor.class), workspace);
        return workspace;
    }

    @Test
    void everyExtensionHasOneImporterAndGephiKeepsItsOwn() throws IOException {
        List<String> offered = Arrays.stream(imports.getFileTypes())
                .flatMap(type -> Arrays.stream(type.getExtensions()))
                .map(extension -> extension.substring(1))
                .collect(Collectors.toList());
        assertThat(offered).contains("dbn", "g6", "sif").doesNotHaveDuplicates();
        for (String extension : GraphFile.EXTENSIONS) {
            assertThat(imports.isFileSupported(
                            Files.createFile(folder.resolve("g." + extension)).toFile()))
                    .as(extension)
                    .isTrue();
        }
        for (String own : List.of("gexf", "graphml", "gml", "csv", "dot", "net")) {
            assertThat(imports.getFileImporter(folder.resolve("g." + own).toFile()))
                    .isNotNull()
                    .isNotInstanceOf(GraphFileImporter.class);
        }
    }

    @Test
    void aStructureComesWithItsColumnsRuleAndWarning() throws IOException {
        Workspace workspace = open("g.DBN", ">x\nGGGAC\n(++.)\n");
        Graph graph = Workspaces.graphOf(workspace).getGraph();
        assertThat(graph.getEdges().toArray())
                .extracting(edge -> edge.getAttribute("bond"))
                .containsExactly("backbone", "backbone", "backbone", "backbone", "pair");
        assertThat(graph.getNode("4").getLabel()).isEqualTo("A");
        assertThat(RuleStore.read(workspace).rules()).hasSize(1);
        assertThat(issues).singleElement().asString().contains("WARNING", "quadruplex");
    }

    @Test
    void parallelAndWeightlessEdgesAreKept() throws IOException {
        assertThat(Workspaces.graphOf(open("g.edgelist", "a b 0\na b 2\nb c 1\n"))
                        .getGraph()
                        .getEdgeCount())
                .isEqualTo(3);
        assertThat(issues).anyMatch(issue -> issue.contains("weight 0"));
    }

    @Test
    void aRefusalReachesTheReportAndImportsNothing() throws IOException {
        assertThat(Workspaces.graphOf(open("g.bpseq", "1 G 2\n2 C 0\n"))
                        .getGraph()
                        .getNodeCount())
                .isZero();
        assertThat(issues)
                .containsExactly(
                        "SEVERE Arcbook: Nothing was read. g.bpseq: Line 1: Base 1 is paired with 2, whose row",
                        "SEVERE ... does not say so.");
    }
}
