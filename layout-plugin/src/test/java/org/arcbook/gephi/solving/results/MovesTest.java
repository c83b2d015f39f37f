package org.arcbook.gephi.solving.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Page;
import org.junit.jupiter.api.Test;

class MovesTest {
    private static final int PAGES = 4;

    /** A complete graph on the letters, in their order. */
    private static KeptLayout drawing(List<String> order, Random random) {
        List<String> sorted = order.stream().sorted().collect(Collectors.toList());
        List<NetworkEdge> edges = new ArrayList<>();
        for (String u : sorted) {
            for (String v : sorted.subList(0, sorted.indexOf(u))) {
                edges.add(new NetworkEdge(u + v, u, v, false));
            }
        }
        Network network = new Network(order.stream().map(NetworkNode::new).collect(Collectors.toList()), edges);
        return KeptLayout.of(Diagram.of(
                network, order, Collections.nCopies(PAGES, Page.stack()), edge -> 1 + random.nextInt(PAGES)));
    }

    private static List<String> letters(String text) {
        return text.chars().mapToObj(Character::toString).collect(Collectors.toList());
    }

    private static boolean agree(KeptLayout before, KeptLayout after, int staying, boolean mirrored) {
        List<String> kept = IntStream.range(0, after.ids().size())
                .filter(i -> (staying >> i & 1) == 1)
                .mapToObj(after.ids()::get)
                .collect(Collectors.toList());
        if (mirrored) {
            Collections.reverse(kept);
        }
        return kept.equals(before.ids().stream().filter(kept::contains).collect(Collectors.toList()));
    }

    private static long fewestChangedPages(KeptLayout before, KeptLayout after, List<Integer> renaming) {
        if (renaming.size() == PAGES) {
            return IntStream.range(0, after.arcs().size())
                    .filter(e -> renaming.get(after.arcs().get(e).page() - 1)
                            != before.arcs().get(e).page())
                    .count();
        }
        long fewest = Long.MAX_VALUE;
        for (int page = 1; page <= PAGES; page++) {
            if (!renaming.contains(page)) {
                List<Integer> longer = new ArrayList<>(renaming);
                longer.add(page);
                fewest = Math.min(fewest, fewestChangedPages(before, after, longer));
            }
        }
        return fewest;
    }

    @Test
    void agreesWithBruteForce() {
        Random random = new Random(1);
        int mirrored = 0;
        for (int round = 0; round < 300; round++) {
            List<String> order = letters("abcdefg".substring(random.nextInt(7)));
            KeptLayout before = drawing(order, random);
            Collections.shuffle(order, random);
            KeptLayout after = drawing(order, random);
            Moves moves = new Moves(before, after, true);

            int all = (1 << order.size()) - 1;
            int most = IntStream.rangeClosed(0, all)
                    .filter(set -> agree(before, after, set, false) || agree(before, after, set, true))
                    .map(Integer::bitCount)
                    .max()
                    .orElseThrow();
            int staying = all - moves.movedNodes().stream().map(i -> 1 << i).sum();
            assertThat(Integer.bitCount(staying)).isEqualTo(most);
            assertThat(agree(before, after, staying, moves.isMirrored())).isTrue();
            assertThat(moves.movedArcs().cardinality()).isEqualTo(fewestChangedPages(before, after, List.of()));
            mirrored += moves.isMirrored() ? 1 : 0;
        }
        assertThat(mirrored).isBetween(60, 240);
    }

    @Test
    void countsOnlyWhatBothHave() {
        Moves moves = new Moves(drawing(letters("abcx"), new Random(1)), drawing(letters("cyba"), new Random(1)), true);
        assertThat(moves.sharedNodes()).isEqualTo(3);
        assertThat(moves.sharedArcs()).isEqualTo(3);
        assertThat(moves.isMirrored()).isTrue();
        assertThat(moves.movedNodes().cardinality() + moves.movedArcs().cardinality())
                .isZero();
    }
}
