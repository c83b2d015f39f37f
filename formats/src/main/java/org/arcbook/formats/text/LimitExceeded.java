package org.arcbook.formats.text;

/** A file holds too much. Unchecked, so that it passes through Gephi's importers. */
public class LimitExceeded extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    LimitExceeded(String message) {
        super(message);
    }

    /** The file would be read with a larger heap. */
    public static final class OfMemory extends LimitExceeded {
        private static final long serialVersionUID = 1;

        /** A sentence that begins with a space. */
        public static final String ADVICE = " Allow more, for example with ARCBOOK_OPTS=-Xmx"
                + Math.max(8, 2 * (1 + (Runtime.getRuntime().maxMemory() >> 30))) + "g.";

        OfMemory(String what) {
            super(what + " does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java may use." + ADVICE);
        }
    }
}
