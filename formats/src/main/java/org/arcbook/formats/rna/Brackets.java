package org.arcbook.formats.rna;

/** The brackets of each level, and how many of each a piece of a structure leaves open. */
final class Brackets {
    static final String OPENING = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    static final String CLOSING = ")]}>abcdefghijklmnopqrstuvwxyz";

    private final int[] open = new int[OPENING.length()];
    private int allOpen;
    private boolean closesNothing;

    Brackets add(CharSequence marks) {
        marks.chars().forEach(mark -> {
            if (OPENING.indexOf(mark) >= 0) {
                open[OPENING.indexOf(mark)]++;
                allOpen++;
            } else if (CLOSING.indexOf(mark) >= 0) {
                closesNothing |= --open[CLOSING.indexOf(mark)] < 0;
                allOpen--;
            }
        });
        return this;
    }

    boolean areBalanced() {
        return allOpen == 0 && !closesNothing;
    }

    boolean awaitMore() {
        return allOpen > 0 && !closesNothing;
    }
}
