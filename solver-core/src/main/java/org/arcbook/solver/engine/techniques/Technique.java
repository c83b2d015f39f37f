package org.arcbook.solver.engine.techniques;

/** One way of tightening a bound. It belongs to one thread, and takes up its work where the last turn left it. */
public interface Technique extends AutoCloseable {
    /** Works for about this many ticks and posts what it finds. Returns false if it does not apply at present. */
    boolean takeTurn(long ticks);

    /** Gives back the memory that it reserved. */
    @Override
    default void close() {}
}
