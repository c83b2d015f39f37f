package org.arcbook.solver.model;

import org.jspecify.annotations.Nullable;

/** What an exact algorithm says of one book: a layout, a proof that there is none, or nothing. */
public final class Decision {
    public static final Decision NO = new Decision(null, true);
    /** The effort was over first. */
    public static final Decision UNKNOWN = new Decision(null, false);

    private final @Nullable IntLayout layout;
    private final boolean refuted;

    private Decision(@Nullable IntLayout layout, boolean refuted) {
        this.layout = layout;
        this.refuted = refuted;
    }

    public static Decision yes(IntLayout layout) {
        return new Decision(layout, false);
    }

    public @Nullable IntLayout layout() {
        return layout;
    }

    public boolean isRefuted() {
        return refuted;
    }

    public boolean isKnown() {
        return refuted || layout != null;
    }

    /** The same for a graph whose nodes were numbered by their positions in this order. */
    public Decision inOrder(int[] order) {
        return layout == null ? this : yes(new IntLayout(layout.book(), order, layout.pages()));
    }
}
