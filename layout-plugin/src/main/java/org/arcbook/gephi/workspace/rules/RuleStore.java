package org.arcbook.gephi.workspace.rules;

import static org.arcbook.gephi.Bundles.RULES;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.LaneCells;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.Transaction;
import org.arcbook.gephi.workspace.project.Section;
import org.arcbook.gephi.workspace.project.Sections;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;

/**
 * Keeps a workspace's rules in the project, where no deleted node can take them along, and a copy in one cell of a node
 * column, which is all that Gephi's exporters write. Except for {@link #peek}, calls wait for the graph's lock.
 */
public final class RuleStore {
    /** The id of the node column. A stored format. */
    public static final String COLUMN = "arcbook_rules";

    public static final String TITLE = "Arcbook rules";

    private static final Section<RuleSheet> SECTION = new Section<>() {
        @Override
        public String name() {
            return "rules";
        }

        @Override
        public int version() {
            return RuleText.VERSION;
        }

        @Override
        public int versionOf(RuleSheet sheet) {
            return RuleText.versionOf(sheet);
        }

        @Override
        public void write(RuleSheet sheet, DataOutputStream out) throws IOException {
            Section.writeText(out, sheet.text());
        }

        @Override
        public RuleSheet read(DataInputStream in, int version) throws IOException {
            return RuleText.read(Section.readText(in));
        }
    };

    private RuleStore() {}

    /** The sheet as it was last read or changed. Takes no graph lock. */
    public static RuleSheet peek(Workspace workspace) {
        return Sections.of(workspace).get(SECTION).orElse(RuleSheet.EMPTY);
    }

    /**
     * Takes over rules that an import has brought, and moves the copy if its node is gone or hidden.
     *
     * @throws IllegalArgumentException with a message for the user if a cell cannot be read; it is left as it is
     */
    public static RuleSheet read(Workspace workspace) {
        GraphModel model = Workspaces.graphOf(workspace);
        RuleSheet sheet = peek(workspace);
        if (!needsCell(model, sheet) && column(model).isEmpty()) {
            return sheet;
        }
        model.getGraph().readLock();
        try {
            if (cells(model).equals(wantedCells(model, sheet))) {
                return sheet;
            }
        } finally {
            model.getGraph().readUnlock();
        }
        return change(workspace, UnaryOperator.identity());
    }

    /** Throws as {@link #read} does. */
    public static RuleSheet change(Workspace workspace, UnaryOperator<RuleSheet> edit) {
        GraphModel model = Workspaces.graphOf(workspace);
        return Transaction.call(model, transaction -> {
            Map<Node, Object> cells = cells(model);
            RuleSheet edited = edit.apply(withImported(peek(workspace), cells));
            RuleSheet sheet = edited.withNames(edited.names().of(edited.rules(), model.getGraph()));
            transaction.put(Sections.of(workspace), SECTION, sheet);
            if (!needsCell(model, sheet)) {
                column(model).ifPresent(transaction::remove);
            } else {
                Column column = transaction.column(model.getNodeTable(), COLUMN, TITLE, String.class);
                cells.keySet().forEach(node -> transaction.set(node, column, null));
                wantedCells(model, sheet).forEach((node, text) -> transaction.set(node, column, text));
            }
            return sheet;
        });
    }

    private static RuleSheet withImported(RuleSheet own, Map<Node, Object> cells) {
        RuleSheet all = own;
        for (Map.Entry<Node, Object> cell : cells.entrySet()) {
            try {
                if (!own.text().equals(cell.getValue())) {
                    all = all.merged(RuleText.read(cell.getValue().toString()));
                }
            } catch (IOException e) {
                throw new IllegalArgumentException(
                        RULES.text("unreadable", SnapshotNode.labelOf(cell.getKey()), String.valueOf(e.getMessage())),
                        e);
            }
        }
        return all;
    }

    /** A column of another type is the user's own. */
    private static Optional<Column> column(GraphModel model) {
        return Optional.ofNullable(model.getNodeTable().getColumn(COLUMN))
                .filter(found -> found.getTypeClass() == String.class);
    }

    private static Map<Node, Object> cells(GraphModel model) {
        Map<Node, Object> cells = new LinkedHashMap<>();
        Column column = column(model).orElse(null);
        if (column != null) {
            for (Node node : model.getGraph().getNodes().toArray()) {
                Object value = node.getAttribute(column);
                if (value != null && !value.toString().isBlank()) {
                    cells.put(node, value);
                }
            }
        }
        return cells;
    }

    /** A visible node is in an export of the whole graph and in one of the visible graph. */
    private static Map<Node, Object> wantedCells(GraphModel model, RuleSheet sheet) {
        Node[] nodes = model.getGraphVisible().getNodes().toArray();
        if (nodes.length == 0) {
            nodes = model.getGraph().getNodes().toArray();
        }
        if (!needsCell(model, sheet) || nodes.length == 0) {
            return Map.of();
        }
        return Map.of(
                nodes[0],
                hasLanes(model)
                        ? RuleText.write(sheet, Math.max(RuleText.WITH_LANES, RuleText.versionOf(sheet)))
                        : sheet.text());
    }

    private static boolean needsCell(GraphModel model, RuleSheet sheet) {
        return !sheet.isEmpty() || hasLanes(model);
    }

    /**
     * Arcbook 0.1.0 takes a drawn rique or deque for a stack, and would say that it cannot be extended. A cell that it
     * cannot read is the one thing that keeps it from running.
     */
    private static boolean hasLanes(GraphModel model) {
        return new LaneCells(model, Columns.DRAWING).exist();
    }
}
