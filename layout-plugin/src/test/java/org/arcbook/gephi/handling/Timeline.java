package org.arcbook.gephi.handling;

import java.util.Arrays;
import org.arcbook.gephi.Bench;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.IntervalDoubleMap;

/** Moves over a dynamic graph as Gephi's filter thread does: a new view for each step, and the last one destroyed. */
final class Timeline {
    private final Bench bench;

    private Timeline(Bench bench) {
        this.bench = bench;
    }

    /** Each node lives for one unit of time, from its number on. */
    static Timeline over(Bench bench) {
        Column score = bench.model.getNodeTable().addColumn("score", IntervalDoubleMap.class);
        for (Node node : bench.graph.getNodes().toArray()) {
            int birth = Integer.parseInt((String) node.getId());
            node.addInterval(new Interval(birth, birth + 0.5));
            node.setAttribute(score, -1.0 * birth, new Interval(birth, birth + 0.5));
        }
        return new Timeline(bench);
    }

    /** Shows four nodes. */
    void showFrom(int time) {
        Interval window = new Interval(time, time + 3.5);
        GraphView old = bench.model.getVisibleView();
        GraphView view = bench.model.copyView(bench.graph.getView());
        Arrays.stream(bench.graph.getNodes().toArray())
                .filter(node -> node.getTimeBounds().compareTo(window) != 0)
                .forEach(bench.model.getGraph(view)::removeNode);
        bench.model.setTimeInterval(view, window);
        bench.model.setVisibleView(view);
        if (!old.isMainView()) {
            bench.model.destroyView(old);
        }
    }
}
