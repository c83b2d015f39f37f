package org.arcbook.gephi.menu.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.arcbook.gephi.Bench;
import org.arcbook.graphs.Family;
import org.arcbook.graphs.NamedGraph;
import org.gephi.graph.api.Graph;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class FamilyGeneratorTest {
    private final Bench bench = new Bench();
    private final FamilyGenerator generator = new FamilyGenerator();

    private Graph generate() {
        generator.getUI().unsetup();
        generator.openWorkspace();
        return Bench.currentModel().getGraph();
    }

    @Test
    void everyEntryOpensItsGraphInAWorkspaceOfItsName() {
        assertThat(Lookup.getDefault().lookupAll(Generator.class)).hasAtLeastOneElementOfType(FamilyGenerator.class);
        for (int i = 0; i < Family.all().size() + NamedGraph.all().size(); i++) {
            generator.form().list.setSelectedIndex(i);
            Recipe recipe = generator.form().recipe();
            Graph graph = generate();
            assertThat(graph.getNodeCount())
                    .isEqualTo(recipe.graph.get().vertexSet().size());
            assertThat(graph.getEdgeCount())
                    .isEqualTo(recipe.graph.get().edgeSet().size());
            assertThat(graph.getModel().isUndirected()).isTrue();
            assertThat(graph.getNodes().toArray()).allMatch(node -> Float.isFinite(node.x() + node.y()));
            assertThat(bench.projects.getCurrentWorkspace().getName()).isEqualTo(recipe.name);
        }
    }

    @Test
    void usesTheValuesInTheForm() {
        generator.form().list.getSelectedValue().parameters.get("nodes").setValue(5);
        assertThat(generate().getEdgeCount()).isEqualTo(10);
    }

    @Test
    void theFormRefusesExactlyWhatTheFamiliesRefuse() {
        Map.of("random-connected", "edges", "preferential-attachment", "edges-per-node")
                .forEach((family, second) -> {
                    for (int nodes = 2; nodes < 6; nodes++) {
                        for (int other = 1; other < 12; other++) {
                            Map<String, Integer> values = Map.of("nodes", nodes, second, other);
                            assertThat(Recipe.clash(Family.named(family), values)
                                            .isPresent())
                                    .as("%s", values)
                                    .isEqualTo(catchThrowable(
                                                    () -> Family.named(family).generate(values, 1))
                                            != null);
                        }
                    }
                });
    }

    @Test
    void runningOutOfMemoryEndsInAMessageThatGephiShows() {
        ContainerLoader full = (ContainerLoader) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ContainerLoader.class, Container.class},
                (proxy, method, arguments) -> {
                    throw new OutOfMemoryError();
                });
        assertThat(catchThrowable(() -> generator.generate(full)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("ran out of memory");
    }
}
