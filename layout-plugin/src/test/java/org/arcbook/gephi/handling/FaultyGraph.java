package org.arcbook.gephi.handling;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.arcbook.gephi.Bench;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.EdgeIterable;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementIterable;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.NodeIterable;
import org.gephi.graph.api.Subgraph;
import org.gephi.graph.api.Table;
import org.openide.util.Lookup;

/** Stands in a workspace for its graph, and runs out of memory at one chosen write. */
final class FaultyGraph {
    private static final Set<String> WRITES =
            Set.of("setAttribute", "removeAttribute", "setPosition", "setColor", "addColumn", "removeColumn");
    private static final List<Class<?>> WRAPPED =
            List.of(GraphModel.class, Graph.class, Table.class, Node.class, Edge.class, ElementIterable.class);

    final GraphModel model;

    private final AtomicInteger writesLeft = new AtomicInteger();

    FaultyGraph(Bench bench) {
        model = (GraphModel) wrap(bench.model);
        // Gephi would make a new model for a workspace that it finds without one.
        synchronized (Lookup.getDefault().lookup(GraphController.class)) {
            bench.workspace.remove(bench.model);
            bench.workspace.add(model);
        }
    }

    /** Counts from 1. Later writes work again. */
    void failAt(int write) {
        writesLeft.set(write);
    }

    boolean hasFailed() {
        return writesLeft.get() <= 0;
    }

    private Object wrap(Object value) {
        if (value instanceof Element[]) {
            Element[] real = (Element[]) value;
            Element[] rows = value instanceof Node[] ? new Node[real.length] : new Edge[real.length];
            Arrays.setAll(rows, i -> wrap(real[i]));
            return rows;
        }
        if (WRAPPED.stream().noneMatch(type -> type.isInstance(value))) {
            return value;
        }
        Class<?>[] types = Stream.concat(
                        WRAPPED.stream(), Stream.of(NodeIterable.class, EdgeIterable.class, Subgraph.class))
                .filter(type -> type.isInstance(value))
                .toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(getClass().getClassLoader(), types, new Forwarder(value));
    }

    private static Object unwrap(Object value) {
        return value != null && Proxy.isProxyClass(value.getClass())
                ? ((Forwarder) Proxy.getInvocationHandler(value)).real
                : value;
    }

    private final class Forwarder implements InvocationHandler {
        final Object real;

        Forwarder(Object real) {
            this.real = real;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (WRITES.contains(method.getName()) && writesLeft.decrementAndGet() == 0) {
                throw new OutOfMemoryError("at " + method.getName());
            }
            try {
                return wrap(method.invoke(
                        real,
                        arguments == null
                                ? null
                                : Arrays.stream(arguments)
                                        .map(FaultyGraph::unwrap)
                                        .toArray()));
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        }
    }
}
