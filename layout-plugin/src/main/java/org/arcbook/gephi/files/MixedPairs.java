package org.arcbook.gephi.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;

/** Gephi holds a directed and an undirected edge between the same two nodes only if their kinds differ. */
public final class MixedPairs {
    private MixedPairs() {}

    /** Gives the undirected edge of each such pair a kind of its own. */
    public static void separate(ContainerUnloader drafts) {
        Set<List<String>> directed = new HashSet<>();
        boolean anyUndirected = false;
        for (EdgeDraft edge : drafts.getEdges()) {
            anyUndirected |= edge.getDirection() == EdgeDirection.UNDIRECTED;
        }
        for (EdgeDraft edge : anyUndirected ? drafts.getEdges() : List.<EdgeDraft>of()) {
            if (edge.getDirection() != EdgeDirection.UNDIRECTED) {
                directed.add(place(edge));
            }
        }
        for (EdgeDraft edge : directed.isEmpty() ? List.<EdgeDraft>of() : drafts.getEdges()) {
            if (edge.getDirection() == EdgeDirection.UNDIRECTED && directed.contains(place(edge))) {
                edge.setType(edge.getType() == null ? "undirected" : edge.getType() + " (undirected)");
            }
        }
    }

    private static List<String> place(EdgeDraft edge) {
        String u = edge.getSource().getId();
        String v = edge.getTarget().getId();
        String kind = String.valueOf(edge.getType());
        return u.compareTo(v) < 0 ? List.of(u, v, kind) : List.of(v, u, kind);
    }
}
