package org.arcbook.gephi.workspace;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.jspecify.annotations.Nullable;

/** What the plugin has to know of each kind of page. */
public final class PageKinds {
    private PageKinds() {}

    /** Such as {@code stack}. A stored format. */
    public static String word(PageKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Whether a cell of the kind column says anything. */
    public static boolean isNamed(@Nullable Object cell) {
        return cell != null && !cell.toString().isBlank();
    }

    /** Empty for a word that this version does not know, which must not pass for a stack. */
    public static Optional<PageKind> named(@Nullable Object cell) {
        String word = String.valueOf(cell).strip();
        for (PageKind kind : PageKind.values()) {
            if (kind.name().equalsIgnoreCase(word)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** Whether an edge can pass such a page in several ways. */
    public static boolean hasLanes(PageKind kind) {
        return kind.lanes().size() > 1;
    }

    public static boolean haveLanes(Collection<Page> pages) {
        return pages.stream().map(Page::kind).anyMatch(PageKinds::hasLanes);
    }

    public static List<PageKind> of(Collection<Page> pages) {
        return pages.stream().map(Page::kind).collect(Collectors.toList());
    }

    /** The kind for a further page among these: theirs if they are all alike, and otherwise a stack. */
    public static PageKind commonTo(Collection<PageKind> kinds) {
        return Set.copyOf(kinds).size() == 1 ? kinds.iterator().next() : PageKind.STACK;
    }

    /** The goal that adds the fewest pages of this kind. */
    public static Goal fewest(PageKind kind) {
        return Goal.valueOf("FEWEST_" + kind + "S");
    }

    /** Whether the second has, of each kind, as many pages as the first or more. */
    public static boolean fitInto(Collection<PageKind> used, Collection<PageKind> offered) {
        return Arrays.stream(PageKind.values())
                .allMatch(kind -> Collections.frequency(used, kind) <= Collections.frequency(offered, kind));
    }

    /** Whether both have as many pages of each kind. */
    public static boolean areAlike(Collection<PageKind> some, Collection<PageKind> others) {
        return some.size() == others.size() && fitInto(some, others);
    }
}
