package org.arcbook.cli.batch;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes results on in the order of their problems, whichever thread finishes first. */
public final class OrderedResults {
    /** Takes each result when its turn has come. */
    public interface Sink {
        void write(String result) throws IOException;
    }

    private final Sink sink;
    private final Map<Long, String> waiting = new HashMap<>();
    private long next;
    private @Nullable IOException failure;

    public OrderedResults(Sink sink, long firstPlace) {
        this.sink = sink;
        next = firstPlace;
    }

    /** After a failed write, which may have left half a line, nothing more is written. */
    public synchronized void put(long place, String result) {
        waiting.put(place, result);
        try {
            while (failure == null && waiting.containsKey(next)) {
                sink.write(waiting.remove(next++));
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    synchronized void requireWritten() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }
}
