package org.arcbook.formats.text;

import java.util.List;
import java.util.stream.Collectors;

/** Counts and lists in messages. */
public final class Phrases {
    private Phrases() {}

    /** The first few items, and how many more there are. */
    public static String some(List<?> items, int shown) {
        return items.stream().limit(shown).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
