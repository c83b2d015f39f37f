package org.arcbook.solver.engine.methods;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.extension.ExtensionAlgorithms;
import org.arcbook.solver.fixedorder.FixedOrderAlgorithms;

/** Every algorithm that a problem can name. */
public final class Catalogue {

    private static final List<Method> METHODS = Stream.<Stream<Method>>of(
                    Stream.of(new Auto(), ScheduledMethod.LOCAL_SEARCH, ScheduledMethod.SAT, new KernelMethod()),
                    ExtensionAlgorithms.all().stream().map(ExtensionMethod::new),
                    FixedOrderAlgorithms.all().stream().map(FixedOrderMethod::new),
                    Stream.of(new PathCoverMethod()),
                    HeuristicMethod.all())
            .flatMap(methods -> methods)
            .collect(Collectors.toUnmodifiableList());

    private Catalogue() {}

    public static List<Method> all() {
        return METHODS;
    }

    /** The method of this name, or an {@link IllegalArgumentException} that lists the names. */
    public static Method named(String name) {
        return METHODS.stream()
                .filter(method -> method.label().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no algorithm \"" + name + "\". Choose from: "
                        + METHODS.stream().map(Method::label).collect(Collectors.joining(", ")) + "."));
    }
}
