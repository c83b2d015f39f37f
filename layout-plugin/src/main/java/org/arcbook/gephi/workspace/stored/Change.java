package org.arcbook.gephi.workspace.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.Transaction;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The values that one edit wrote, and those that they replaced. */
public final class Change implements Undoable {
    private final Graph graph;
    private final List<Value<?>> values = new ArrayList<>();

    Change(Graph graph) {
        this.graph = graph;
    }

    @Override
    public boolean isEmpty() {
        return values.isEmpty();
    }

    @Override
    public boolean undo() {
        return swap(false);
    }

    @Override
    public boolean redo() {
        return swap(true);
    }

    void setCell(Transaction transaction, Element element, Column column, @Nullable Object content) {
        // By id, because the column may be removed and made again.
        String id = column.getId();
        record(
                transaction,
                new Value<Optional<Object>>(
                        () -> exists(element)
                                && column.equals(element.getTable().getColumn(id)),
                        () -> Optional.ofNullable(element.getAttribute(id)),
                        value -> element.setAttribute(id, value.orElse(null)),
                        Optional.ofNullable(content)));
    }

    <T> void set(Transaction transaction, Element element, Supplier<T> getter, Consumer<T> setter, T content) {
        record(transaction, new Value<>(() -> exists(element), getter, setter, content));
    }

    private void record(Transaction transaction, Value<?> value) {
        if (!value.holds(true)) {
            value.write(transaction, true);
            values.add(value);
        }
    }

    private boolean exists(Element element) {
        return element.getStoreId() >= 0
                && (element instanceof Node ? graph.contains((Node) element) : graph.contains((Edge) element));
    }

    private boolean swap(boolean forwards) {
        return Transaction.call(graph.getModel(), transaction -> {
            boolean intact = values.stream().allMatch(value -> value.holds(!forwards));
            if (intact) {
                Originals.track(transaction, () -> values.forEach(value -> value.write(transaction, forwards)));
            }
            return intact;
        });
    }

    private static final class Value<T> {
        private final BooleanSupplier exists;
        private final Supplier<T> getter;
        private final Consumer<T> setter;
        private final T before;
        private final T after;

        Value(BooleanSupplier exists, Supplier<T> getter, Consumer<T> setter, T after) {
            this.exists = exists;
            this.getter = getter;
            this.setter = setter;
            this.before = getter.get();
            this.after = after;
        }

        boolean holds(boolean edited) {
            return exists.getAsBoolean() && Objects.equals(getter.get(), edited ? after : before);
        }

        void write(Transaction transaction, boolean edited) {
            transaction.onFailure(() -> setter.accept(edited ? before : after));
            setter.accept(edited ? after : before);
        }
    }
}
