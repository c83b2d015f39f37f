package org.arcbook.drawing.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Option;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On three cliques of four in a chain. Node i is in clique i % 3. */
class ArcPlanTest {
    private static final int NODES = 12;
    private static final Attribute CLIQUE = column("value", i -> i % 3);
    private static final Attribute HALF = column("sex", i -> i < 6 ? "f" : "m");
    private static final Attribute AGE = column("age", i -> "" + (20 - i));

    private static Attribute column(String name, IntFunction<Object> cell) {
        return new Attribute(
                name,
                name,
                Object.class,
                IntStream.range(0, NODES).mapToObj(cell).collect(Collectors.toList()));
    }

    private static Network network(Attribute... columns) {
        return coloured(i -> 0, columns);
    }

    private static Network coloured(IntUnaryOperator colour, Attribute... columns) {
        List<NetworkNode> nodes = new ArrayList<>();
        List<NetworkEdge> edges = new ArrayList<>();
        for (int i = 0; i < NODES; i++) {
            nodes.add(new NetworkNode("" + i, null, colour.applyAsInt(i), 0));
            for (int j = 0; j < i; j++) {
                if (i % 3 == j % 3 || (i < 3 && j == i - 1)) {
                    edges.add(new NetworkEdge(i + "-" + j, "" + i, "" + j, true));
                }
            }
        }
        edges.add(new NetworkEdge("loop", "0", "0", true));
        edges.add(new NetworkEdge("back", "0", "3", true));
        return new Network(nodes, edges, List.of(columns), List.of());
    }

    private static Look planned(Network network, Look look) {
        return new ArcPlan(network, look).look();
    }

    private static Layout<String, String> solve(Network network, Look look) {
        return Solver.solve(new ArcPlan(network, look)
                        .problem(network.graph(), id -> id)
                        .timeLimit(Duration.ofMillis(500))
                        .build())
                .layout()
                .orElseThrow();
    }

    @Test
    void groupsByTheModularColumnUnlessTheColoursShowAnother() {
        assertThat(planned(network(HALF, AGE, CLIQUE), Look.DEFAULT).column(Role.GROUP))
                .contains("value");
        assertThat(planned(coloured(i -> i < 6 ? -1 : -2, CLIQUE, HALF), Look.DEFAULT)
                        .column(Role.GROUP))
                .contains("sex");
        assertThat(planned(network(CLIQUE, HALF), Look.DEFAULT.with(Role.COLOUR, "SEX"))
                        .column(Role.GROUP))
                .contains("sex");
    }

    @Test
    void aColumnCalledAPartitionComesFirst() {
        Network network = network(CLIQUE, column("modularity_class", i -> i % 3 == 0 ? 0 : 1));
        assertThat(planned(network, Look.DEFAULT).column(Role.GROUP)).contains("modularity_class");
    }

    @Test
    void aComputedPartitionWinsOverOwnColoursThatCutAcrossTheEdges() {
        Attribute classes = column("modularity_class", i -> i % 3 == 0 ? 0 : 1);
        Network bySex = coloured(i -> i < 6 ? -1 : -2, HALF, classes);
        assertThat(planned(bySex, Look.DEFAULT).column(Role.GROUP)).contains("modularity_class");
        assertThat(planned(bySex, Look.DEFAULT.with(Role.COLOUR, "sex")).column(Role.GROUP))
                .contains("sex");
        assertThat(planned(coloured(i -> -1 - i % 3, CLIQUE, classes), Look.DEFAULT)
                        .column(Role.GROUP))
                .contains("value");
    }

    @Test
    void nodesWithNoEdgeAndNoGroupStayOutOfTheRest() {
        Network whole = network(column("group", i -> i % 3 == 2 ? i + 10 : i % 3));
        List<NetworkEdge> edges = whole.edges().stream()
                .filter(edge -> Integer.parseInt(edge.source()) % 3 != 2)
                .collect(Collectors.toList());
        Network network = new Network(whole.nodes(), edges, whole.nodeAttributes(), List.of());
        assertThat(new ArcPlan(network, Look.DEFAULT).rules().rules())
                .contains(Rule.together(List.of("0", "1", "3", "4", "6", "7", "9", "10")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "Id", "indegree", "clustering", "Eccentricity", "pos_y", "arcbook_position"})
    void neverGroupsByAMeasureEvenIfItColoursTheNodes(String name) {
        ArcPlan plan = new ArcPlan(coloured(i -> -1 - i % 3, column(name, i -> i % 3), AGE), Look.DEFAULT);
        assertThat(plan.lacksPartition()).isTrue();
        assertThat(plan.rules().rules()).isEmpty();
    }

    @Test
    void noGroupsIsAChoiceAndAMissingColumnIsNot() {
        ArcPlan none = new ArcPlan(network(CLIQUE), Look.DEFAULT.with(Role.GROUP, Look.NONE));
        assertThat(none.rules().rules()).isEmpty();
        assertThat(none.lacksPartition()).isFalse();
        assertThat(planned(network(CLIQUE), Look.DEFAULT.with(Role.GROUP, "gone"))
                        .column(Role.GROUP))
                .contains("value");
    }

    @Test
    void anOrderAloneIsKeptWholeAndThePartitionOnlyColours() {
        Look look = Look.DEFAULT.with(Role.ORDER, "age");
        assertThat(String.join(" ", solve(network(CLIQUE, AGE), look).order())).isEqualTo("11 10 9 8 7 6 5 4 3 2 1 0");
        assertThat(planned(network(CLIQUE, AGE), look).column(Role.COLOUR)).contains("value");
    }

    @Test
    void anOrderHoldsInsideEachGroup() {
        Layout<String, String> layout =
                solve(network(CLIQUE, AGE), Look.DEFAULT.with(Role.ORDER, "age").with(Role.GROUP, "value"));
        assertThat(layout.order())
                .containsSequence("9", "6", "3", "0")
                .containsSequence("10", "7", "4", "1")
                .containsSequence("11", "8", "5", "2");
    }

    @Test
    void orderingByTheGroupsOwnColumnOrdersTheGroups() {
        Look look = Look.DEFAULT.with(Role.ORDER, "value").with(Role.GROUP, "value");
        assertThat(solve(network(CLIQUE), look).order().stream().map(id -> Integer.parseInt(id) % 3))
                .isSorted();
    }

    @Test
    void tiesAndEmptyCellsAreFreeButAnAxisHasEmptyCellsLast() {
        Network network = network(CLIQUE, column("year", i -> i == 0 ? "1" : i == 1 ? "1.0" : i == 2 ? "-5" : null));
        assertThat(new ArcPlan(network, Look.DEFAULT.with(Role.ORDER, "year"))
                        .rules()
                        .rules())
                .containsExactly(Rule.before(List.of("2"), List.of("0", "1")));
        List<String> spaced = solve(
                        network, Look.DEFAULT.with(Role.SPACE, "year").with(Role.GROUP, "value"))
                .order();
        assertThat(spaced).startsWith("2");
        assertThat(spaced.subList(1, 3)).containsExactlyInAnyOrder("0", "1");
    }

    @Test
    void oneSideIsOneStack() {
        assertThat(solve(network(CLIQUE), Look.DEFAULT).conflicts()).isZero();
        assertThat(solve(network(CLIQUE), Look.DEFAULT.with(Option.ONE_SIDED, true))
                        .conflicts())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aNetworkWithoutEdgesHasALayoutAndNoCommunities(int size) {
        Network network = new Network(List.of(new NetworkNode("a")).subList(0, size), List.of());
        assertThat(solve(network, Look.DEFAULT.with(Role.ORDER, "id")).order()).hasSize(size);
        assertThat(solve(network, Look.DEFAULT).order()).hasSize(size);
        Attribute found = new Communities(network).asColumn(1);
        assertThat(IntStream.range(0, size).mapToObj(found::valueAt)).allMatch(cell -> cell == null);
    }

    @Test
    void findsTheCliques() {
        Attribute found = new Communities(network()).asColumn(1);
        assertThat(IntStream.range(0, NODES)).allMatch(i -> found.valueAt(i).equals(i % 3 + 1));
    }

    @Test
    void findsTwoCampsInADenseNetwork() {
        Random random = new Random(1);
        List<NetworkNode> nodes = new ArrayList<>();
        List<NetworkEdge> edges = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            nodes.add(new NetworkNode("" + i));
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < (i % 2 == j % 2 ? 0.4 : 0.2)) {
                    edges.add(new NetworkEdge(i + "-" + j, "" + i, "" + j, false));
                }
            }
        }
        Attribute found = new Communities(new Network(nodes, edges)).asColumn(1);
        assertThat(IntStream.range(0, 500)).allMatch(i -> found.valueAt(i).equals(i % 2 + 1));
    }

    @Test
    void countsCrossingsInPlainWords() {
        assertThat(IntStream.of(0, 1, 1582).mapToObj(ArcPlan::crossings))
                .containsExactly("No crossings", "1 crossing", "1,582 crossings");
    }
}
