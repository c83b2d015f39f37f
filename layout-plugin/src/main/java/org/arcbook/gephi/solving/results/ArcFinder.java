package org.arcbook.gephi.solving.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;

/** Finds a drawing's counterpart of an edge. The ends decide, because Gephi hands a deleted edge's id out again. */
final class ArcFinder {
    private final KeptLayout drawing;
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<List<String>, Integer> byEnds = new HashMap<>();

    ArcFinder(KeptLayout drawing) {
        this.drawing = drawing;
        for (int e = 0; e < drawing.arcs().size(); e++) {
            byId.put(drawing.arcs().get(e).id(), e);
            byEnds.putIfAbsent(ends(e), e);
        }
    }

    /** The index of the arc, or -1 if the two nodes are not joined. */
    int find(String id, String source, String target) {
        List<String> ends = GraphStructure.pair(source, target);
        Integer named = byId.get(id);
        return named != null && ends(named).equals(ends) ? named : byEnds.getOrDefault(ends, -1);
    }

    private List<String> ends(int index) {
        Arc arc = drawing.arcs().get(index);
        return GraphStructure.pair(arc.source(), arc.target());
    }
}
