package org.arcbook.verifier;

/** The file does not prove its claim. The message says what fails. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String message) {
        super(message);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Rejection(otherwise);
        }
    }
}
