package org.arcbook.gephi.settings;

import static org.arcbook.gephi.Bundles.SETTINGS;

import java.math.BigDecimal;
import java.text.Collator;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The orders that a user can fix. */
public final class NodeOrders {
    public static final Comparator<Node> LEFT_TO_RIGHT = Comparator.comparingDouble(Node::x);

    private NodeOrders() {}

    /** The titles of the columns that can be sorted, by id. No two are the same. */
    public static Map<String, String> sortableColumns(GraphModel model) {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Column column : WorkspaceNetwork.columns(model.getNodeTable())) {
            if (!column.isArray() && (!column.isDynamic() || column.isDynamicAttribute())) {
                // Swing would read a title that starts with <html> as markup.
                String title = column.getTitle().startsWith("<") ? " " + column.getTitle() : column.getTitle();
                titles.put(column.getId(), titles.containsValue(title) ? title + " (" + column.getId() + ")" : title);
            }
        }
        return titles;
    }

    /** Those of {@link #sortableColumns} that hold the user's data. */
    public static Map<String, String> dataColumns(GraphModel model) {
        Map<String, String> titles = sortableColumns(model);
        titles.keySet()
                .retainAll(WorkspaceNetwork.dataColumns(model.getNodeTable()).stream()
                        .map(Column::getId)
                        .collect(Collectors.toSet()));
        return titles;
    }

    /** The names of the values of {@link Setting#GROUP_COLUMN}. */
    public static Map<String, String> groupings(GraphModel model) {
        Map<String, String> names = new LinkedHashMap<>();
        names.put("", SETTINGS.text("groupColumn.none"));
        names.putAll(dataColumns(model));
        return names;
    }

    /** Ascending: numbers by value, also when they are stored as text, then ISO dates, other text and empty cells. */
    public static Comparator<Node> byColumn(GraphModel model, String id) {
        Collator collator = Collator.getInstance(Locale.ROOT);
        return Comparator.comparing(
                cells(model, id),
                Comparator.<Cell, Boolean>comparing(cell -> cell.text.isEmpty())
                        .thenComparing(cell -> cell.number, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(cell -> cell.time, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(cell -> cell.number == null && cell.time == null ? cell.text : "", collator));
    }

    /** Whether a node's cell is missing or blank. */
    public static Predicate<Node> emptyIn(GraphModel model, String id) {
        Function<Node, Cell> cells = cells(model, id);
        return node -> cells.apply(node).text.isEmpty();
    }

    /** The order that the Pages window shows: by position, then in the workspace's order. */
    public static Comparator<Node> asDrawn(GraphModel model) {
        String position = Columns.DRAWING.position();
        return model.getNodeTable().hasColumn(position)
                ? byColumn(model, position)
                : Comparator.comparingInt(unused -> 0);
    }

    private static Function<Node, Cell> cells(GraphModel model, String id) {
        Column column = model.getNodeTable().getColumn(id);
        if (column == null) {
            throw new IllegalArgumentException(SETTINGS.text("noColumn", id));
        }
        Map<Node, Cell> cells = new HashMap<>();
        return node -> cells.computeIfAbsent(node, key -> new Cell(key, column, model.getVisibleView()));
    }

    private static final class Cell {
        private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]{1,4})?");
        private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}.*");

        private final String text;
        private final @Nullable BigDecimal number;
        private final @Nullable Instant time;

        Cell(Node node, Column column, GraphView view) {
            text = Objects.toString(
                            column.isDynamic() ? node.getAttribute(column, view) : node.getAttribute(column), "")
                    .strip();
            number = NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
            time = DATE.matcher(text).matches() ? timeOf(text) : null;
        }

        /** Without a zone, a time is in UTC. */
        private static @Nullable Instant timeOf(String date) {
            String full = date.replace(' ', 'T');
            try {
                return Instant.from(DateTimeFormatter.ISO_DATE_TIME
                        .withZone(ZoneOffset.UTC)
                        .parseBest(full.contains("T") ? full : full + "T00:00", OffsetDateTime::from, Instant::from));
            } catch (DateTimeException notADate) {
                return null;
            }
        }
    }
}
