package org.arcbook.drawing.style;

import java.awt.Color;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.solver.api.PageKind;
import org.jspecify.annotations.Nullable;

/** What the user has chosen for each page: whether it shows, its colour and its side of the spine. Immutable. */
public final class PageStyle {
    public static final PageStyle DEFAULT = new PageStyle(Map.of());

    /** With more pages than this in one picture, their colours cannot be told apart. */
    private static final int MOST_COLOURS = 16;

    /** How many of them keep their colours then. */
    private static final int KEPT_COLOURS = 8;

    private static final String VERSION = "v1";
    private static final String UNMARKED = "conflicts=hidden";
    private static final Pattern CHOICE =
            Pattern.compile("\\d{1,9}\\.(colour=[0-9a-f]{6}|side=(above|below)|layer=hidden)|" + UNMARKED);

    private final Map<String, String> choices;

    private PageStyle(Map<String, String> choices) {
        this.choices = choices;
    }

    /** Reads what {@link #toString} wrote. It skips what it does not understand, since a style is no data. */
    public static PageStyle parse(String stored) {
        Map<String, String> choices = new TreeMap<>();
        if (stored.startsWith(VERSION + " ")) {
            for (Matcher found = CHOICE.matcher(stored); found.find(); ) {
                String[] parts = found.group().split("=", 2);
                choices.put(parts[0], parts[1]);
            }
        }
        return new PageStyle(choices);
    }

    public boolean isShown(int page) {
        return !choices.containsKey(page + ".layer");
    }

    public PageStyle withShown(int page, boolean shown) {
        return with(page + ".layer", shown ? null : "hidden");
    }

    /** Shows this page alone, or all pages again if it is alone already. */
    public PageStyle withSolo(int page, Collection<Integer> pages) {
        boolean alone = isAlone(page, pages);
        PageStyle style = this;
        for (int other : pages) {
            style = style.withShown(other, alone || other == page);
        }
        return style;
    }

    public boolean isAlone(int page, Collection<Integer> pages) {
        return pages.stream().allMatch(other -> isShown(other) == (other == page));
    }

    /** The chosen colour, or else the palette's, made lighter on a dark background. */
    public Color colourOf(int page, Color background) {
        String chosen = choices.get(page + ".colour");
        if (chosen != null) {
            return new Color(Integer.parseInt(chosen, 16));
        }
        Color colour = page == Diagram.NO_PAGE ? new Color(0x90959B) : Palette.ofPage(page);
        return Palette.isDark(background) ? Palette.blend(colour, Color.WHITE, 0.2) : colour;
    }

    /**
     * The colours of those of these pages that show in one picture. Of too many, the first few and those with a chosen
     * colour stand out, and the rest share a grey, unless each has a strip of its own.
     */
    public Map<Integer, Color> coloursOf(Collection<Integer> pages, Projection view, Color background) {
        List<Integer> shown = pages.stream().filter(this::isShown).sorted().collect(Collectors.toList());
        Color grey = Palette.blend(Palette.inkOn(background), background, 0.68);
        Map<Integer, Color> colours = new TreeMap<>();
        for (int page : shown) {
            boolean plain = view != Projection.STRIPS
                    && shown.size() > MOST_COLOURS
                    && colours.size() >= KEPT_COLOURS
                    && !choices.containsKey(page + ".colour");
            colours.put(page, plain ? grey : colourOf(page, background));
        }
        return colours;
    }

    public PageStyle withColour(int page, Color colour) {
        return with(page + ".colour", String.format("%06x", colour.getRGB() & 0xFFFFFF));
    }

    /**
     * Unless chosen, pages of one kind take turns, and a mixed layout has its stacks above and its queues below. A rique or
     * a deque takes both sides, and this is that of its head.
     */
    public boolean isAbove(int page, Map<Integer, PageKind> kinds) {
        String chosen = choices.get(page + ".side");
        if (chosen != null) {
            return chosen.equals("above");
        }
        if (page == Diagram.NO_PAGE
                || kinds.getOrDefault(page, PageKind.STACK).lanes().size() > 1) {
            return true;
        }
        boolean mixed = kinds.containsValue(PageKind.STACK) && kinds.containsValue(PageKind.QUEUE);
        return mixed ? kinds.get(page) == PageKind.STACK : page % 2 == 1;
    }

    public PageStyle withAbove(int page, boolean above) {
        return with(page + ".side", above ? "above" : "below");
    }

    public boolean marksConflicts() {
        return !choices.containsKey("conflicts");
    }

    public PageStyle withConflictsMarked(boolean marked) {
        return with("conflicts", marked ? null : "hidden");
    }

    private PageStyle with(String key, @Nullable String value) {
        Map<String, String> changed = new TreeMap<>(choices);
        changed.compute(key, (unused, old) -> value);
        return new PageStyle(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PageStyle && choices.equals(((PageStyle) other).choices);
    }

    @Override
    public int hashCode() {
        return choices.hashCode();
    }

    /** A stored format, such as {@code v1 1.colour=0072b2 2.layer=hidden 2.side=above}. */
    @Override
    public String toString() {
        return choices.entrySet().stream()
                .map(choice -> " " + choice.getKey() + "=" + choice.getValue())
                .collect(Collectors.joining("", VERSION, ""));
    }
}
