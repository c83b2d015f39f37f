package org.arcbook.solver.model.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

@StatisticsReport(onFailureOnly = true)
class GroupedOrderTest {
    private static int[] some(SplittableRandom random, int nodes, int least, int most) {
        return Arrays.copyOf(Permutations.random(nodes, random), Math.min(nodes, random.nextInt(least, most + 1)));
    }

    private static boolean isTogether(int[] set, int[] position) {
        for (int x = 0; x < position.length; x++) {
            int at = position[x];
            if (Arrays.stream(set).anyMatch(v -> position[v] < at)
                    && Arrays.stream(set).anyMatch(v -> position[v] > at)
                    && Arrays.stream(set).noneMatch(v -> position[v] == at)) {
                return false;
            }
        }
        return true;
    }

    private static boolean precedes(int[] first, int[] second, int[] position) {
        return Arrays.stream(first).allMatch(u -> Arrays.stream(second).allMatch(v -> position[u] < position[v]));
    }

    @Property(tries = 4000, seed = "1")
    void thereIsAnOrderExactlyIfBruteForceFindsOne(@Seeded SplittableRandom random) {
        int n = random.nextInt(3, 8);
        List<int[]> sets = Stream.generate(() -> some(random, n, 1, n))
                .limit(random.nextInt(1, 7))
                .collect(Collectors.toList());
        Precedence.Builder builder = new Precedence.Builder(n);
        Predicate<int[]> lawful = position -> sets.stream().allMatch(set -> isTogether(set, position));
        for (int i = random.nextInt(4); i > 0; i--) {
            int[] nodes = some(random, n, 2, 4);
            int cut = random.nextInt(1, nodes.length);
            int[] first = Arrays.copyOf(nodes, cut);
            int[] second = Arrays.copyOfRange(nodes, cut, nodes.length);
            if (nodes.length == 2) {
                builder.chain(nodes);
            } else {
                builder.allBefore(first, second);
            }
            lawful = lawful.and(position -> precedes(first, second, position));
        }
        Precedence precedence = builder.build();
        Groups groups = new Groups(n, sets);

        int[] order = groups.clash() || precedence.cycle().length > 0
                ? null
                : GroupedOrder.near(Permutations.random(n, random), groups, precedence);

        boolean exists = BruteForce.anyPositions(n, new int[0], lawful);
        Samples.coverBothAnswers(exists, 30);
        assertThat(order != null).isEqualTo(exists);
        if (exists) {
            assertThat(order).containsExactlyInAnyOrder(Permutations.identity(n));
            assertThat(lawful).accepts(Permutations.inverse(order));
        }
    }

    @Property(tries = 500, seed = "2")
    void anOrderThatKeepsManyOverlappingGroupsStaysAsItIs(@Seeded SplittableRandom random) {
        int n = random.nextInt(5, 40);
        int[] order = Permutations.random(n, random);
        List<int[]> sets = random.ints(random.nextInt(1, 25), 0, n - 1)
                .mapToObj(from -> Arrays.copyOfRange(order, from, random.nextInt(from + 2, Math.min(n, from + 12) + 1)))
                .collect(Collectors.toList());
        Groups groups = new Groups(n, sets);
        Precedence none = new Precedence.Builder(n).build();

        assertThat(groups.clash()).isFalse();
        assertThat(GroupedOrder.near(order, groups, none)).isEqualTo(order);
        int[] position = Permutations.inverse(GroupedOrder.near(Permutations.random(n, random), groups, none));
        assertThat(sets).allMatch(set -> isTogether(set, position));
    }
}
