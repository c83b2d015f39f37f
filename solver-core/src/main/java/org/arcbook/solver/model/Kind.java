package org.arcbook.solver.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a kind of page means to the algorithms: its lanes, which pairs of edges it forbids, and how many edges it can hold. */
public enum Kind {
    STACK("stack", Lane.HEAD_HEAD) {
        @Override
        public boolean conflict(int left, int right, int otherLeft, int otherRight) {
            return (left < otherLeft && otherLeft < right && right < otherRight)
                    || (otherLeft < left && left < otherRight && otherRight < right);
        }

        @Override
        public int conflicts(int crossing, int nested) {
            return crossing;
        }

        @Override
        public long capacity(long nodes, long pages) {
            return pages == 0 ? 0 : nodes + chordCapacity(nodes, pages);
        }

        /** A page triangulates the polygon at best (Bernhart and Kainen). */
        @Override
        public long chordCapacity(long nodes, long pages) {
            return pages * (nodes - 3);
        }
    },
    QUEUE("queue", Lane.HEAD_TAIL) {
        @Override
        public boolean conflict(int left, int right, int otherLeft, int otherRight) {
            return (left < otherLeft && otherRight < right) || (otherLeft < left && right < otherRight);
        }

        @Override
        public int conflicts(int crossing, int nested) {
            return nested;
        }

        /** Edges with one midpoint nest, so each page takes one of them at most (Heath and Rosenberg). */
        @Override
        public long capacity(long nodes, long pages) {
            long useful = Math.min(pages, nodes / 2);
            return 2 * useful * nodes - useful * (2 * useful + 1);
        }

        @Override
        public long chordCapacity(long nodes, long pages) {
            // Page i finds an edge of length 2 or more at 2n - 4i - 1 midpoints; the longest edge is no chord.
            long useful = Math.min(pages, (nodes - 1) / 2);
            long longEdges = useful * (2 * nodes - 1) - 2 * useful * (useful + 1);
            return Math.min(longEdges, nodes * (nodes - 3) / 2);
        }
    },
    RIQUE("rique", Lane.HEAD_HEAD, Lane.HEAD_TAIL),
    DEQUE("deque", Lane.values());

    /** The kinds for which an edge's page says all. An algorithm holds for these alone unless it says otherwise. */
    public static final List<Kind> ONE_LANE = List.of(STACK, QUEUE);

    private final String noun;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Lane> lanes;

    Kind(String noun, Lane... lanes) {
        this.noun = noun;
        this.lanes = List.of(lanes);
    }

    public List<Lane> lanes() {
        return lanes;
    }

    public boolean hasOneLane() {
        return lanes.size() == 1;
    }

    /** Whether a layout read from right to left is one again. That exchanges each edge's entering and leaving. */
    public boolean allowsMirror() {
        return this != RIQUE;
    }

    /** The lanes in which such a page holds whole pages of a kind with one lane, one in each. */
    public List<Lane> lanesFor(Kind guest) {
        List<Lane> own = guest == STACK ? List.of(Lane.HEAD_HEAD, Lane.TAIL_TAIL) : List.of(Lane.HEAD_TAIL);
        return own.stream().filter(lanes::contains).collect(Collectors.toList());
    }

    /** For a kind with one lane: whether two edges, each given by its ends from left to right, cannot share such a page. */
    public boolean conflict(int left, int right, int otherLeft, int otherRight) {
        throw dependsOnLanes();
    }

    /** For a kind with one lane: an edge's conflicts, given how many edges of its page it crosses and nests with. */
    public int conflicts(int crossing, int nested) {
        throw dependsOnLanes();
    }

    private IllegalStateException dependsOnLanes() {
        return new IllegalStateException("Conflicts on a " + noun + " depend on the edges' lanes.");
    }

    /** At least as many edges as such pages hold together, for 3 or more nodes. */
    public long capacity(long nodes, long pages) {
        return pages == 0 ? 0 : nodes - 1 + chordCapacity(nodes, pages);
    }

    /**
     * An upper bound on the chords that such pages hold together, for 3 or more nodes. A chord is an edge whose ends
     * are not neighbours when the spine is closed to a cycle. Any page with the spine's path is planar (Auer et al. 2018).
     */
    public long chordCapacity(long nodes, long pages) {
        return pages * (2 * nodes - 5);
    }

    /** Like {@link #conflict}, with each edge's ends in any order. */
    public boolean conflictOfEnds(int a, int b, int c, int d) {
        return conflict(Math.min(a, b), Math.max(a, b), Math.min(c, d), Math.max(c, d));
    }

    public String noun() {
        return noun;
    }

    /** The left-to-right orders of two edges' ends, 0 and 1 against 2 and 3, that make a conflict. */
    public List<int[]> forbiddenOrders() {
        List<int[]> orders = new ArrayList<>();
        for (int code = 0; code < 256; code++) {
            int[] at = {code & 3, (code >> 2) & 3, (code >> 4) & 3, code >> 6};
            boolean distinct = ((1 << at[0]) | (1 << at[1]) | (1 << at[2]) | (1 << at[3])) == 15;
            if (distinct && conflictOfEnds(at[0], at[1], at[2], at[3])) {
                orders.add(Permutations.inverse(at));
            }
        }
        return orders;
    }
}
