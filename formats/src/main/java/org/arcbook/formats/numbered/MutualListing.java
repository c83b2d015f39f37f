package org.arcbook.formats.numbered;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** Checks lists of neighbors in which each edge stands at both of its ends. A file that fails is damaged or misread. */
public final class MutualListing {
    private final LongStream.Builder fromLower = LongStream.builder();
    private final LongStream.Builder fromHigher = LongStream.builder();

    /** Tells whether this is the mention that stands for the edge. Formats differ on loops, which are passed over. */
    public boolean add(int node, int neighbor) {
        if (node != neighbor) {
            (node < neighbor ? fromLower : fromHigher)
                    .add((long) Math.min(node, neighbor) << Integer.SIZE | Math.max(node, neighbor));
        }
        return node < neighbor;
    }

    /** A sentence about an edge that only one end lists. Can be asked once. */
    public Optional<String> fault(IntFunction<String> name) {
        long[] lower = fromLower.build().sorted().toArray();
        long[] higher = fromHigher.build().sorted().toArray();
        for (int i = 0; i < Math.max(lower.length, higher.length); i++) {
            long up = i < lower.length ? lower[i] : Long.MAX_VALUE;
            long down = i < higher.length ? higher[i] : Long.MAX_VALUE;
            if (up != down) {
                String low = name.apply((int) (Math.min(up, down) >> Integer.SIZE));
                String high = name.apply((int) Math.min(up, down));
                return Optional.of("Node " + (up < down ? low : high) + " lists an edge to " + (up < down ? high : low)
                        + ", which that node does not list.");
            }
        }
        return Optional.empty();
    }
}
