package org.arcbook.drawing.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;

/**
 * Gives arcs their curves on one spine. An arc that changes sides is two arches that meet at a gate of its own, beyond the
 * nearer end of the spine. Two such arcs fit on a deque exactly when their upper ends and their lower ends come in the same
 * order. The gates follow that order, so arcs of a page cross exactly when they conflict.
 */
public final class Router {
    private final Spine spine;
    private final List<Dot> dots;
    private final Function<Arc, Course> courses;
    private final Map<Arc, Double> gates = new HashMap<>();

    /** The arcs are all that share the spine. This must come before the spine is drawn, since it makes room for them. */
    public Router(Spine spine, List<Dot> dots, List<Arc> arcs, Function<Arc, Course> courses) {
        this.spine = spine;
        this.dots = dots;
        this.courses = courses;
        List<Arc> changing = arcs.stream()
                .filter(arc -> courses.apply(arc).changesSides())
                .sorted(Comparator.<Arc>comparingInt(arc -> arc.from() + arc.to())
                        .thenComparingInt(this::upperEnd))
                .collect(Collectors.toList());
        int count = changing.size();
        for (int i = 0; i < count; i++) {
            Arc arc = changing.get(i);
            boolean atStart = arc.from() + arc.to() < dots.size();
            double gate = spine.gate(atStart, atStart ? i : count - 1 - i, count);
            gates.put(arc, gate);
            spine.admitDetour(gate, dots.get(atStart ? arc.right() : arc.left()));
        }
    }

    private int upperEnd(Arc arc) {
        return courses.apply(arc) == Course.DOWN ? arc.left() : arc.right();
    }

    /** Whether any of these arcs runs below the spine. */
    public boolean goesBelow(List<Arc> arcs) {
        return arcs.stream().anyMatch(arc -> courses.apply(arc) != Course.ABOVE);
    }

    /** The curves of the arcs of one page, in their order. Each runs from the source to the target. */
    public List<Curve> curvesOf(List<Arc> page) {
        Map<Long, Integer> copies = new HashMap<>();
        page.forEach(arc -> copies.merge(bundleOf(arc), 1, Integer::sum));
        Map<Long, Integer> drawn = new HashMap<>();
        List<Curve> curves = new ArrayList<>(page.size());
        for (Arc arc : page) {
            long bundle = bundleOf(arc);
            curves.add(curveOf(arc, drawn.merge(bundle, 1, Integer::sum) - 1, copies.getOrDefault(bundle, 1)));
        }
        return curves;
    }

    /** The same for arcs that would otherwise hide each other. */
    private long bundleOf(Arc arc) {
        return 4 * arc.ends() + courses.apply(arc).ordinal();
    }

    private Curve curveOf(Arc arc, int copy, int copies) {
        Course course = courses.apply(arc);
        Dot from = dots.get(arc.from());
        Dot to = dots.get(arc.to());
        if (course.changesSides()) {
            return spine.detour(from, upperEnd(arc) == arc.from(), Objects.requireNonNull(gates.get(arc)), to);
        }
        return arc.from() == arc.to()
                ? spine.loop(from, course == Course.ABOVE, copy)
                : spine.route(from, to, course == Course.ABOVE, copy, copies);
    }
}
