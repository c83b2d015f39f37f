package org.arcbook.gephi.window.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;

/** Which results are shown, from left to right. It holds their drawings, which a rename leaves alone. */
final class ShownResults {
    private final List<KeptLayout> shown = new ArrayList<>();
    private List<KeptResult> known = List.of();

    /** New results take the place of those that have been shown longest. */
    List<KeptResult> update(List<KeptResult> results) {
        int room = Math.max(2, shown.size());
        List<KeptLayout> before = drawings(known);
        shown.retainAll(drawings(results));
        drawings(results).stream().filter(drawing -> !before.contains(drawing)).forEach(shown::add);
        known = results;
        trim(room);
        return shown.stream()
                .flatMap(drawing -> results.stream()
                        .filter(result -> result.drawing().equals(drawing))
                        .limit(1))
                .collect(Collectors.toList());
    }

    void set(String name, boolean show) {
        known.stream().filter(result -> result.name().equals(name)).forEach(result -> {
            shown.remove(result.drawing());
            if (show) {
                shown.add(result.drawing());
            }
        });
        trim(Panes.MOST);
    }

    void only(List<String> names) {
        shown.clear();
        names.forEach(name -> set(name, true));
    }

    private void trim(int room) {
        shown.subList(0, Math.max(0, shown.size() - room)).clear();
    }

    private static List<KeptLayout> drawings(List<KeptResult> results) {
        return results.stream().map(KeptResult::drawing).collect(Collectors.toList());
    }
}
