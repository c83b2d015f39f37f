package org.arcbook.gephi.window.comparison;

import java.awt.Color;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.solver.api.PageKind;

/** Hands the palette out to the panes, so that a colour means one kind of page in all of them. */
final class SharedColours {
    /** The palette's number for each kind and rank among the pages of that kind. */
    private final Map<List<Object>, Integer> numbers = new HashMap<>();

    private final SortedMap<Integer, PageKind> first;

    SharedColours(SortedMap<Integer, PageKind> ofFirstPane) {
        first = ofFirstPane;
    }

    /** The pages of each kind take that kind's colours in turn. Yields the style on a background. */
    Function<Color, PageStyle> inTurn(SortedMap<Integer, PageKind> kinds) {
        Map<Integer, Integer> ranks = new HashMap<>();
        kinds.keySet().forEach(page -> ranks.put(page, rankOf(page, kinds)));
        return style(kinds, ranks);
    }

    /** A page looks like its counterpart in the first pane. One that has none, marked by 0, looks like no page there. */
    Function<Color, PageStyle> matched(SortedMap<Integer, PageKind> kinds, IntUnaryOperator counterpart) {
        Map<Integer, Integer> ranks = new HashMap<>();
        Map<PageKind, Integer> spare = new EnumMap<>(PageKind.class);
        kinds.forEach((page, kind) -> ranks.put(
                page,
                counterpart.applyAsInt(page) > 0
                        ? rankOf(counterpart.applyAsInt(page), first)
                        : Collections.frequency(first.values(), kind) + spare.merge(kind, 1, Integer::sum)));
        return style(kinds, ranks);
    }

    private static int rankOf(int page, SortedMap<Integer, PageKind> kinds) {
        return Collections.frequency(kinds.headMap(page + 1).values(), kinds.get(page));
    }

    /** Stacks alone, or queues alone, take turns on the sides by their ranks. Other pages keep their usual sides. */
    private Function<Color, PageStyle> style(SortedMap<Integer, PageKind> kinds, Map<Integer, Integer> ranks) {
        Map<Integer, Integer> looks = new HashMap<>();
        kinds.forEach((page, kind) -> looks.put(
                page, numbers.computeIfAbsent(List.of(kind, ranks.getOrDefault(page, 0)), key -> numbers.size() + 1)));
        boolean inTurn = Set.copyOf(kinds.values()).size() == 1
                && kinds.values().stream().noneMatch(PageKinds::hasLanes);
        return background -> {
            PageStyle style = PageStyle.DEFAULT;
            for (Map.Entry<Integer, Integer> look : looks.entrySet()) {
                int page = look.getKey();
                style = style.withColour(page, PageStyle.DEFAULT.colourOf(look.getValue(), background));
                style = inTurn ? style.withAbove(page, ranks.getOrDefault(page, 0) % 2 == 1) : style;
            }
            return style;
        };
    }
}
