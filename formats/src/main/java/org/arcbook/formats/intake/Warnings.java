package org.arcbook.formats.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What was skipped or guessed. Each kind is told twice at most, so that a frequent one cannot hide another. */
final class Warnings {
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|'[^']*'|\\d+");
    private static final int TOLD_OF_A_KIND = 2;
    private static final int KINDS = 20;

    private final Map<String, List<String>> told = new LinkedHashMap<>();
    private final Map<String, Integer> untold = new HashMap<>();
    private boolean moreKinds;

    /** Warnings are of one kind if they differ only in numbers and in what they quote. */
    void add(String warning) {
        add(PARTICULARS.matcher(warning).replaceAll(""), () -> warning);
    }

    /** Words the warning only if it will be told. */
    void add(String kind, Supplier<String> warning) {
        if (told.size() == KINDS && !told.containsKey(kind)) {
            moreKinds = true;
            return;
        }
        List<String> ofKind = told.computeIfAbsent(kind, unused -> new ArrayList<>());
        if (ofKind.size() == TOLD_OF_A_KIND) {
            untold.merge(kind, 1, Integer::sum);
        } else if (!ofKind.contains(warning.get())) {
            ofKind.add(warning.get());
        }
    }

    List<String> sentences() {
        List<String> all = new ArrayList<>();
        told.forEach((kind, warnings) -> {
            all.addAll(warnings);
            if (untold.containsKey(kind)) {
                all.add(all.remove(all.size() - 1) + " (" + untold.get(kind) + " more like this.)");
            }
        });
        if (moreKinds) {
            all.add("There are more warnings.");
        }
        return List.copyOf(all);
    }
}
