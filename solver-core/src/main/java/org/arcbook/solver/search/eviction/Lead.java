package org.arcbook.solver.search.eviction;

import org.jspecify.annotations.Nullable;

/** Of the threads' searches on one graph and one kind of page, the one that first reached the fewest pages. */
public final class Lead {
    private int pages = Integer.MAX_VALUE;
    private @Nullable StepLog log;

    public synchronized int pages() {
        return pages;
    }

    public synchronized void offer(EvictionSearch search, int reached) {
        if (reached < pages) {
            pages = reached;
            log = search.log();
        }
    }

    /** From now on the search works on one layout with the leading one, if there is any. */
    public void enlist(EvictionSearch search) {
        StepLog leading;
        synchronized (this) {
            leading = log;
        }
        if (leading != null) {
            search.join(leading);
        }
    }
}
