package org.arcbook.solver.model.work;

/** An algorithm gave up because it would need too much memory. The message is a sentence for users. */
public final class OutOfRoom extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfRoom(String message) {
        super(message);
    }
}
