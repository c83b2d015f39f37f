package org.arcbook.gephi.workspace;

import java.awt.Color;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arcbook.gephi.workspace.project.Section;
import org.arcbook.gephi.workspace.project.Sections;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** The node positions and edge colours from before Arcbook changed them. They are saved with the project. */
public final class Originals {
    static final Aspect<Node> POSITIONS = new Aspect<>(
            "original-positions",
            3,
            node -> new int[] {
                Float.floatToIntBits(node.x()), Float.floatToIntBits(node.y()), Float.floatToIntBits(node.z())
            },
            (node, bits) -> node.setPosition(
                    Float.intBitsToFloat(bits[0]), Float.intBitsToFloat(bits[1]), Float.intBitsToFloat(bits[2])));

    /** With alpha, since a transparent colour tells Gephi that an edge has none of its own. */
    static final Aspect<Edge> COLOURS = new Aspect<>(
            "original-colors",
            1,
            edge -> new int[] {edge.getRGBA()},
            (edge, rgba) -> edge.setColor(new Color(rgba[0], true)));

    private Originals() {}

    public static boolean exist(Workspace workspace) {
        Sections sections = Sections.of(workspace);
        return sections.get(POSITIONS).isPresent() || sections.get(COLOURS).isPresent();
    }

    /** Puts them back, hidden nodes and edges included, and forgets them. The layout's columns stay. */
    public static void restore(Workspace workspace) {
        Graph graph = Workspaces.graphOf(workspace).getGraph();
        Transaction.run(graph.getModel(), transaction -> {
            POSITIONS.restore(
                    transaction,
                    Sections.of(workspace),
                    List.of(graph.getNodes().toArray()));
            COLOURS.restore(
                    transaction,
                    Sections.of(workspace),
                    List.of(graph.getEdges().toArray()));
        });
    }

    /** Runs an edit and remembers the positions and colours that it replaces. */
    public static void track(Transaction transaction, Runnable edit) {
        GraphModel model = transaction.model();
        List<Node> nodes = Arrays.asList(model.getGraph().getNodes().toArray());
        List<Edge> edges = Arrays.asList(model.getGraph().getEdges().toArray());
        Map<String, int[]> positions = POSITIONS.values(nodes);
        Map<String, int[]> colours = COLOURS.values(edges);
        edit.run();
        POSITIONS.noteDifferences(transaction, positions, POSITIONS.values(nodes));
        COLOURS.noteDifferences(transaction, colours, COLOURS.values(edges));
    }

    /** Something that Arcbook overwrites, and its section of the project. */
    static final class Aspect<E extends Element> implements Section<OverwrittenValues> {
        private final String name;
        private final int ints;
        private final Function<E, int[]> getter;
        private final BiConsumer<E, int[]> setter;

        private Aspect(String name, int ints, Function<E, int[]> getter, BiConsumer<E, int[]> setter) {
            this.name = name;
            this.ints = ints;
            this.getter = getter;
            this.setter = setter;
        }

        /** Runs a change of these elements and remembers what it replaces. */
        void change(Transaction transaction, List<E> elements, Runnable change) {
            Map<String, int[]> before = values(elements);
            transaction.onFailure(() -> set(elements, before::get));
            change.run();
            note(transaction, before, values(elements));
        }

        private void noteDifferences(Transaction transaction, Map<String, int[]> before, Map<String, int[]> now) {
            before.entrySet().removeIf(entry -> Arrays.equals(entry.getValue(), now.get(entry.getKey())));
            now.keySet().retainAll(before.keySet());
            if (!before.isEmpty()) {
                note(transaction, before, now);
            }
        }

        private void note(Transaction transaction, Map<String, int[]> before, Map<String, int[]> now) {
            Workspaces.holding(transaction.model())
                    .map(Sections::of)
                    .ifPresent(sections -> transaction.put(
                            sections,
                            this,
                            sections.get(this).orElse(OverwrittenValues.EMPTY).after(before, now)));
        }

        private Map<String, int[]> values(List<E> elements) {
            Map<String, int[]> values = new HashMap<>();
            elements.forEach(element -> values.put(String.valueOf(element.getId()), getter.apply(element)));
            return values;
        }

        /** Takes back what is still Arcbook's, and leaves what the user has changed since. */
        void withdraw(Transaction transaction, List<E> elements) {
            Workspaces.holding(transaction.model())
                    .map(Sections::of)
                    .ifPresent(sections -> sections.get(this).ifPresent(overwritten -> {
                        Map<String, int[]> now = values(elements);
                        transaction.onFailure(() -> set(elements, now::get));
                        set(elements, id -> overwritten.originalUnder(id, Objects.requireNonNull(now.get(id))));
                        transaction.put(sections, this, null);
                    }));
        }

        private void restore(Transaction transaction, Sections sections, List<E> elements) {
            Map<String, int[]> before = values(elements);
            transaction.onFailure(() -> set(elements, before::get));
            set(elements, sections.get(this).orElse(OverwrittenValues.EMPTY)::original);
            transaction.put(sections, this, null);
        }

        private void set(List<E> elements, Function<String, int @Nullable []> valueOfId) {
            for (E element : elements) {
                int[] value = valueOfId.apply(String.valueOf(element.getId()));
                if (value != null) {
                    setter.accept(element, value);
                }
            }
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int version() {
            return 1;
        }

        @Override
        public void write(OverwrittenValues value, DataOutputStream out) throws IOException {
            value.write(out);
        }

        @Override
        public OverwrittenValues read(DataInputStream in, int version) throws IOException {
            return OverwrittenValues.read(in, ints);
        }
    }
}
