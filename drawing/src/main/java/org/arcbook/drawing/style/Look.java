package org.arcbook.drawing.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the user has chosen for a whole picture, where {@link PageStyle} has the choices for each page. Immutable. */
public final class Look {
    public static final Look DEFAULT = new Look(Map.of());

    /** In the place of a column: no groups, no labels, or one colour or size for all. */
    public static final String NONE = "";

    private static final String VERSION = "v1";
    private static final String ARCS = "arcs";
    private static final Pattern CHOICE = Pattern.compile("([a-z_]+)=(\\S*)");

    /** What a node column can decide. */
    public enum Role {
        GROUP,
        ORDER,
        COLOUR,
        SIZE,
        LABEL,
        SPACE
    }

    /** Where the arcs get their colours. */
    public enum ArcColours {
        PAGE,
        ENDS,
        OWN
    }

    /** A choice between yes and no. */
    public enum Option {
        /** An arc diagram for an analyst: conflicts are not marked, and the legend does not speak of pages. */
        ARC_DIAGRAM(false),
        VERTICAL(false),
        /** All arcs on one side of the spine. */
        ONE_SIDED(false),
        /** Weights as widths. */
        WEIGHTS(true),
        EDGE_LABELS(true),
        /** Arrowheads in an arc diagram too. Many files call their edges directed only for lack of a word on it. */
        ARROWS(false);

        private final boolean usual;

        Option(boolean usual) {
            this.usual = usual;
        }
    }

    private final Map<String, String> choices;

    private Look(Map<String, String> choices) {
        this.choices = choices;
    }

    /** Reads what {@link #toString} wrote. It skips what it does not understand, since a look is no data. */
    public static Look parse(String stored) {
        Map<String, String> choices = new TreeMap<>();
        if (stored.startsWith(VERSION + " ")) {
            for (Matcher found = CHOICE.matcher(stored); found.find(); ) {
                try {
                    choices.put(found.group(1), URLDecoder.decode(found.group(2), UTF_8));
                } catch (IllegalArgumentException expected) {
                    // A broken escape loses only its own choice.
                }
            }
        }
        return new Look(choices);
    }

    /** The name of a column, or {@link #NONE}. Empty if nothing was chosen: then the network's own looks count. */
    public Optional<String> column(Role role) {
        return Optional.ofNullable(choices.get(key(role)));
    }

    /** Null takes the choice back. */
    public Look with(Role role, @Nullable String column) {
        return changed(key(role), column);
    }

    public boolean has(Option option) {
        return option.usual != choices.getOrDefault(key(option), "").equals(Boolean.toString(!option.usual));
    }

    public Look with(Option option, boolean on) {
        return changed(key(option), on == option.usual ? null : Boolean.toString(on));
    }

    /** Unless chosen, by their ends in an arc diagram and by page otherwise. */
    public ArcColours arcColours() {
        return Arrays.stream(ArcColours.values())
                .filter(source -> key(source).equals(choices.get(ARCS)))
                .findFirst()
                .orElse(has(Option.ARC_DIAGRAM) ? ArcColours.ENDS : ArcColours.PAGE);
    }

    public Look with(ArcColours source) {
        return changed(ARCS, key(source));
    }

    /** An arc diagram has no pages to hide, turn or mark, so what was chosen for an earlier layout's does not count. */
    public PageStyle applyTo(PageStyle chosen) {
        return has(Option.ARC_DIAGRAM) ? PageStyle.DEFAULT.withConflictsMarked(false) : chosen;
    }

    /** The constants' names are thus part of the stored format. */
    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private Look changed(String key, @Nullable String value) {
        Map<String, String> changed = new TreeMap<>(choices);
        changed.compute(key, (unused, old) -> value);
        return new Look(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look && choices.equals(((Look) other).choices);
    }

    @Override
    public int hashCode() {
        return choices.hashCode();
    }

    /** A stored format, such as {@code v1 arcs=ends group=modularity_class label= vertical=true}. */
    @Override
    public String toString() {
        return choices.entrySet().stream()
                .map(choice -> " " + choice.getKey() + "=" + URLEncoder.encode(choice.getValue(), UTF_8))
                .collect(Collectors.joining("", VERSION, ""));
    }
}
