package org.arcbook.gephi.workspace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arcbook.gephi.workspace.project.Section;
import org.arcbook.gephi.workspace.project.Sections;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * The one way to write to a workspace's graph: under its write lock, never during a save, and whole or not at all. If the
 * work throws, even for want of memory, what it has done is taken back. It may wait long, so keep it off the event thread.
 */
public final class Transaction {
    private final GraphModel model;
    private final Deque<Runnable> stepsBack = new ArrayDeque<>();

    private Transaction(GraphModel model) {
        this.model = model;
    }

    public static void run(GraphModel model, Consumer<Transaction> work) {
        call(model, transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    @SuppressWarnings("try") // The lock is only held.
    public static <T> T call(GraphModel model, Function<Transaction, T> work) {
        Transaction transaction = new Transaction(model);
        try (WriteLock unused = WriteLock.on(model)) {
            try {
                return work.apply(transaction);
            } catch (RuntimeException | Error failure) {
                transaction.takeBack(failure);
                throw failure;
            }
        }
    }

    private void takeBack(Throwable failure) {
        while (!stepsBack.isEmpty()) {
            try {
                stepsBack.pop().run();
            } catch (RuntimeException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
        }
    }

    public GraphModel model() {
        return model;
    }

    /** Notes how to take back a write that is about to be made, and that may then never have happened. */
    public void onFailure(Runnable stepBack) {
        stepsBack.push(stepBack);
    }

    /** Null empties the cell, where Gephi's {@code removeAttribute} would write the column's default. */
    public void set(Element row, Column column, @Nullable Object value) {
        Object old = row.getAttribute(column);
        if (!Objects.equals(old, value)) {
            // By id, because a column that is brought back is another object.
            onFailure(() -> row.setAttribute(column.getId(), old));
            row.setAttribute(column, value);
        }
    }

    /** Null removes the section. */
    public <T> void put(Sections sections, Section<T> section, @Nullable T value) {
        Optional<T> old = sections.get(section);
        onFailure(() -> store(sections, section, old));
        store(sections, section, Optional.ofNullable(value));
    }

    private static <T> void store(Sections sections, Section<T> section, Optional<T> value) {
        value.ifPresentOrElse(present -> sections.put(section, present), () -> sections.remove(section));
    }

    /** The column with this id and type. One with another type is kept under a new id, so that nothing is lost. */
    public Column column(Table table, String id, String title, Class<?> type) {
        Column found = table.getColumn(id);
        if (found != null && found.getTypeClass() == type) {
            return found;
        }
        if (found != null) {
            String spare = id + "_old";
            while (table.hasColumn(spare)) {
                spare += "_old";
            }
            Column kept = add(table, spare, found.getTitle() + " (old)", found.getTypeClass());
            for (Element row : rowsOf(table)) {
                set(row, kept, row.getAttribute(found));
            }
            remove(found);
        }
        return add(table, id, title, type);
    }

    public void remove(Column column) {
        Table table = column.getTable();
        Element[] rows = rowsOf(table);
        for (Element row : rows) {
            set(row, column, null);
        }
        onFailure(() -> {
            if (!table.hasColumn(column.getId())) {
                Column back = table.addColumn(
                        column.getId(),
                        column.getTitle(),
                        column.getTypeClass(),
                        column.getOrigin(),
                        column.getDefaultValue(),
                        column.isIndexed());
                Arrays.stream(rows).forEach(row -> row.setAttribute(back, null));
            }
        });
        table.removeColumn(column);
    }

    private Column add(Table table, String id, String title, Class<?> type) {
        onFailure(() -> {
            if (table.hasColumn(id)) {
                table.removeColumn(id);
            }
        });
        return table.addColumn(id, title, type, null);
    }

    private Element[] rowsOf(Table table) {
        return table.isNodeTable()
                ? model.getGraph().getNodes().toArray()
                : model.getGraph().getEdges().toArray();
    }
}
