package org.arcbook.solver.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.solver.evidence.ProofFile;

/** What another program needs to check a result: its layout, and the proof of its "no" or lower bound. Immutable. */
public final class Evidence<V> {
    private final List<V> nodes;
    private final ProofFile file;
    private final String gap;

    Evidence(List<V> nodes, ProofFile file, String gap) {
        this.nodes = nodes;
        this.file = file;
        this.gap = gap;
    }

    /** Whether it proves all that the result claims. */
    public boolean isComplete() {
        return gap.isEmpty();
    }

    /** In English, which of the result's claims has no evidence, and why; empty if it is complete. */
    public String gap() {
        return gap;
    }

    /** Whether it proves nothing, so that there is no file to write. */
    public boolean isEmpty() {
        return file.isEmpty();
    }

    /**
     * Writes the proof file, which claims only what it proves, and leaves the stream open.
     *
     * @param idOf a node's id in the graph file that the proof will be checked against
     * @throws IllegalStateException if the evidence is empty
     * @throws IllegalArgumentException if two nodes have one id
     */
    public void write(OutputStream out, Function<? super V, String> idOf) throws IOException {
        if (isEmpty()) {
            throw new IllegalStateException(gap);
        }
        List<String> ids = nodes.stream().map(idOf).collect(Collectors.toList());
        if (Set.copyOf(ids).size() < ids.size()) {
            throw new IllegalArgumentException("In a proof each node needs an id of its own.");
        }
        file.write(out, ids);
    }
}
