package org.arcbook.solver.api;

import java.util.Optional;
import org.arcbook.solver.engine.methods.Catalogue;

/** A method that {@link Problem.Builder#algorithm} can name. */
public final class Algorithm {
    private final String name;
    private final String description;

    Algorithm(String name, String description) {
        this.name = name;
        this.description = description;
    }

    public String name() {
        return name;
    }

    /** One sentence on what it does. */
    public String description() {
        return description;
    }

    /** Why it cannot take this problem, as the end of a sentence; empty if it can. This may take a moment on a large graph. */
    public Optional<String> objectionTo(Problem<?, ?> problem) {
        return Optional.ofNullable(Catalogue.named(name).objection(new Translation<>(problem).instance()));
    }

    @Override
    public String toString() {
        return name;
    }
}
