package org.arcbook.cli.terminal;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.arcbook.formats.text.LimitExceeded;
import org.arcbook.solver.model.Limits;

/** What went wrong, as one line for the user. */
public final class Failure {
    private final String message;
    private final Exit exit;

    public Failure(Throwable cause) {
        if (isFrom(cause, OutOfMemoryError.class)) {
            message = "Out of memory: Java may use " + (Runtime.getRuntime().maxMemory() >> 20) + " MB."
                    + LimitExceeded.OfMemory.ADVICE;
            exit = Exit.FAULT;
        } else if (isFrom(cause, Limits.TooLittleMemory.class)) {
            message = cause.getMessage() + LimitExceeded.OfMemory.ADVICE;
            exit = Exit.FAULT;
        } else if (isFrom(cause, LimitExceeded.OfMemory.class)) {
            message = String.valueOf(cause.getMessage());
            exit = Exit.FAULT;
        } else if (cause.getMessage() != null
                && (cause instanceof IOException || cause instanceof IllegalArgumentException)) {
            message = cause.getMessage();
            exit = Exit.BAD_INPUT;
        } else {
            StackTraceElement[] trace = cause.getStackTrace();
            message = "This is a fault in Arcbook, please report it: " + cause
                    + (trace.length > 0 ? " in " + trace[0] : "");
            exit = Exit.FAULT;
        }
    }

    private static boolean isFrom(Throwable thrown, Class<? extends Throwable> type) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }

    public String message() {
        return message;
    }

    public Exit exit() {
        return exit;
    }
}
