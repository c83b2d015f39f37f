package org.arcbook.cli.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.planning.Communities;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.text.TextFile;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that add node columns, and those by which a column decides the order. */
public final class ColumnOptions {
    private static final String NO_COLUMN = "none";

    @Option(
            names = "--nodes",
            paramLabel = "TABLE",
            description = "A table with a row for each node, to join to a table of edges by its column Id.")
    private @Nullable Path nodeTable;

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            description = "Keep the nodes with the same value together; 'none' for no groups.")
    private @Nullable String groupBy;

    @Option(
            names = "--communities",
            description = "Find communities as the column 'community', and group by it unless told otherwise.")
    private boolean communities;

    @Option(
            names = "--order-by",
            paramLabel = "COLUMN",
            description = "Sort the nodes, inside each group if there are groups.")
    private @Nullable String orderBy;

    @Option(
            names = "--space-by",
            paramLabel = "COLUMN",
            description = "Place the nodes along an axis of numbers or dates.")
    private @Nullable String spaceBy;

    @Mixin
    private FileOptions file = new FileOptions();

    private Look picture = Look.DEFAULT;

    /** What a command's other flags have chosen. Its columns are checked with these. */
    public void startWith(Look chosen) {
        picture = chosen;
    }

    public Optional<Path> nodeTable() {
        return Optional.ofNullable(nodeTable);
    }

    FileOptions file() {
        return file;
    }

    boolean sorts() {
        return orderBy != null || spaceBy != null;
    }

    StoredGraph joined(StoredGraph graph) throws IOException {
        return nodeTable == null ? graph : graph.withNodeTable(nodeTable);
    }

    Network withCommunities(Network network, long seed) {
        if (!communities) {
            return network;
        }
        List<Attribute> columns = new ArrayList<>(network.nodeAttributes());
        columns.removeIf(column -> column.id().equals(Communities.COLUMN));
        columns.add(new Communities(network).asColumn(seed));
        return new Network(network.nodes(), network.edges(), columns, network.edgeAttributes());
    }

    /** All choices, with each column by its id. An {@link IllegalArgumentException} says why one cannot serve. */
    Look look(Network network) {
        Look look = picture.with(Role.GROUP, groupBy).with(Role.ORDER, orderBy).with(Role.SPACE, spaceBy);
        for (Role role : Role.values()) {
            look = look.with(
                    role,
                    look.column(role).map(name -> idOf(network, role, name)).orElse(null));
        }
        String axis = look.column(Role.SPACE).orElse(Look.NONE);
        if (axis.equals(Look.NONE)) {
            return communities && groupBy == null ? look.with(Role.GROUP, Communities.COLUMN) : look;
        }
        if (!look.column(Role.GROUP).orElse(Look.NONE).equals(Look.NONE)
                || !look.column(Role.ORDER).orElse(axis).equals(axis)) {
            throw new IllegalArgumentException(
                    "--space-by decides the whole order, so it takes no --group-by or --order-by. Try --color-by.");
        }
        return look;
    }

    /** One stray word, or dates in a local form, would put 10 before 9 without a sign. */
    static Optional<String> warningOn(Network network, Look look) {
        return look.column(Role.ORDER)
                .flatMap(id -> NodeColumn.find(network, id))
                .filter(column -> column.content() == NodeColumn.Content.TEXT)
                .filter(column -> {
                    Set<String> cells = column.groups().keySet();
                    return 2
                                    * cells.stream()
                                            .filter(cell -> Character.isDigit(cell.charAt(0)))
                                            .count()
                            > cells.size();
                })
                .map(column -> "The column " + nameOf(column) + " is sorted as text, since it holds neither only"
                        + " numbers nor only dates such as 2024-01-31. " + sampleOf(column));
    }

    private static String idOf(Network network, Role role, String name) {
        String flag = "--" + (role == Role.COLOUR ? "color" : role.name().toLowerCase(Locale.ROOT)) + "-by: ";
        NodeColumn column = NodeColumn.find(network, name).orElse(null);
        if (column == null && name.equals(NO_COLUMN)) {
            return Look.NONE;
        }
        if (column == null) {
            throw new IllegalArgumentException(
                    flag + "The nodes have no column " + TextFile.quoted(name) + ". They have "
                            + NodeColumn.all(network).stream()
                                    .map(ColumnOptions::nameOf)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        if ((role == Role.SIZE || role == Role.SPACE)
                && column.content() == NodeColumn.Content.TEXT
                && !network.nodes().isEmpty()) {
            throw new IllegalArgumentException(flag + "The column " + nameOf(column)
                    + " must hold only numbers, or only dates such as 2024-01-31. " + sampleOf(column));
        }
        return column.id();
    }

    /** Words sort last, and they are what is most likely in the way. */
    private static String sampleOf(NodeColumn column) {
        return column.groups().keySet().stream()
                .reduce((earlier, later) -> later)
                .map(cell -> "It has " + TextFile.quoted(cell) + ".")
                .orElse("It is empty.");
    }

    private static String nameOf(NodeColumn column) {
        return TextFile.quoted(column.title())
                + (column.id().equalsIgnoreCase(column.title()) ? "" : " (" + column.id() + ")");
    }
}
