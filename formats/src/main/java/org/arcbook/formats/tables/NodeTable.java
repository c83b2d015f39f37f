package org.arcbook.formats.tables;

import static org.arcbook.formats.text.TextFile.quoted;

import java.awt.Color;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.NodeDraft;

/** Joins a table with one row for each node to a graph that has been read. */
public final class NodeTable {
    private static final List<String> KEYS = List.of("id", "nodeid", "name", "node", "key", "label");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)n/?a|nan|null|none|-|#[A-Z/0]+[!?]?");
    private static final Pattern NO_NODE = Pattern.compile("(?i)(grand )?total:?|sum:?|```.*");
    private static final Pattern NAME =
            Pattern.compile("(?is)(?![^/]*(edge|link)[^/]*$)(.*[^a-z])?(node(s|list)?|vertex|vertices)([^a-z/][^/]*)?");
    private static final int NAMES_SHOWN = 3;

    private final Intake intake;

    /** The graph's ids, by their {@link #key}. */
    private final Map<String, String> known = new LinkedHashMap<>();

    private final Row header;
    private final List<Row> rows;
    private final int key;

    private NodeTable(String text, Intake intake) throws IOException {
        this.intake = intake;
        intake.nodeIds().forEach(id -> known.put(key(id), id));
        TableRows table = new TableRows(text);
        List<Row> own = table.rows.subList(table.rows.indexOf(headerOf(table.rows)), table.rows.size());
        header = RowNames.areShown(own) ? RowNames.withCorner(own.get(0)) : own.get(0);
        if (header.line > table.rows.get(0).line) {
            intake.warn("Skipped the text above the header on line " + header.line + ".");
        }
        table.warnOfCommentsBelow(header, intake);
        rows = own.subList(1, own.size());
        key = keyColumn();
    }

    /** Adds the nodes that have no edge, and the labels and columns. The table's nodes come first, in its order. */
    public static UnparsedGraph joined(UnparsedGraph graph, String name, TextFile table) {
        return new UnparsedGraph(graph.title, intake -> {
            graph.parser.read(intake);
            if (!intake.savedWorkspace().isEmpty()) {
                throw new IOException("A table of nodes cannot be joined to a project. Import it in Gephi.");
            }
            intake.finish();
            table.warnings().forEach(intake::warn);
            try {
                new NodeTable(table.text(), intake).join();
            } catch (IOException e) {
                throw new IOException("In " + name + ": " + e.getMessage(), e);
            }
        });
    }

    /** Whether a table that comes with others, in an archive or a workbook, describes their nodes. */
    public static boolean isOne(String name, String text) throws IOException {
        List<Row> rows = new TableRows(text).rows;
        Row header = headerOf(rows);
        if (header.isNumber(0) || TableHeader.find(rows, ReadingOptions.NONE).isPresent()) {
            return false;
        }
        List<String> names = ColumnNames.folded(header.cells);
        int key = names.contains("id") ? names.indexOf("id") : names.indexOf("name");
        boolean pair =
                IntStream.range(1, names.size()).anyMatch(i -> ColumnNames.arePair(names.get(i - 1), names.get(i)));
        return NAME.matcher(name).matches()
                || (key >= 0
                        && !pair
                        && rows.stream().map(row -> row.cell(key)).distinct().count() == rows.size());
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static String key(String name) {
        return composed(Spellings.inDigits(name));
    }

    /** A title above the header has one cell. */
    private static Row headerOf(List<Row> all) {
        return all.stream()
                .limit(TableRows.TITLE_ROWS)
                .filter(row -> row.cells.size() > 1 || KEYS.contains(ColumnNames.folded(row.cell(0))))
                .findFirst()
                .orElse(all.get(0));
    }

    /** The column Id. Without one, the first column or one named like a key, whichever names more of the nodes. */
    private int keyColumn() throws IOException {
        List<String> names = ColumnNames.folded(header.cells);
        if (ColumnNames.nameEnds(header.cells)) {
            throw header.fault("This is a table of edges. A table of nodes has a column Id.");
        }
        if (names.contains("id")) {
            return names.indexOf("id");
        }
        int best = IntStream.concat(KEYS.stream().mapToInt(names::indexOf), IntStream.of(0))
                .filter(column -> column >= 0)
                .boxed()
                .max(Comparator.comparingLong(this::matchesIn))
                .orElseThrow();
        if (!KEYS.contains(names.get(best)) && known.containsKey(key(header.cell(best)))) {
            throw header.fault("The first row must name the columns, such as Id and Label.");
        }
        return best;
    }

    private long matchesIn(int column) {
        return rows.stream()
                .map(row -> key(row.cell(column)))
                .filter(known::containsKey)
                .distinct()
                .count();
    }

    private void join() throws IOException {
        Map<String, Row> listed = rowsById();
        List<String> missing = known.values().stream()
                .filter(id -> !listed.containsKey(id))
                .map(TextFile::quoted)
                .collect(Collectors.toList());
        if (!missing.isEmpty() && missing.size() == known.size()) {
            throw new IOException("The column " + quoted(header.cell(key)) + " has none of the graph's nodes, which"
                    + " are " + Phrases.some(missing, NAMES_SHOWN) + ". Call the column that has them Id.");
        }
        if (!missing.isEmpty()) {
            intake.warn("The table of nodes has no row for " + Phrases.count(missing.size(), "node") + ": "
                    + Phrases.some(missing, NAMES_SHOWN) + ".");
        }
        listed.keySet().forEach(intake::node);
        intake.putFirst(new ArrayList<>(listed.keySet()));
        Set<String> titles = new HashSet<>();
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < header.cells.size(); column++) {
            String title = header.cell(column);
            String name = title.toLowerCase(Locale.ROOT);
            if (!title.isEmpty() && !titles.add(name)) {
                throw header.fault("Two columns are called " + quoted(title) + ". Rename one.");
            }
            if (column != key && !title.isEmpty() && !name.equals("timeset")) {
                fill(column, listed);
                filled.add(title);
            }
        }
        intake.finish();
        // Gephi names a new column in lower case, and a legend should show what the user wrote.
        filled.forEach(title -> intake.nodeColumn(title).ifPresent(made -> made.setTitle(title)));
    }

    private Map<String, Row> rowsById() throws IOException {
        Map<String, Row> listed = new LinkedHashMap<>();
        Map<String, String> ids = new HashMap<>(known);
        for (Row row : rows) {
            if (row.cells.size() > header.cells.size()) {
                throw row.fault(
                        "The row has more fields than the header. A field with the separator in it needs quotes.");
            }
            if (row.cells.equals(header.cells)) {
                intake.warn("Skipped the repeated header on line " + row.line + ".");
                continue;
            }
            String name = row.required(key, "node's id");
            String id = intake.hasNode(name) ? name : ids.computeIfAbsent(key(name), unused -> name);
            if (!intake.hasNode(id) && NO_NODE.matcher(id).matches()) {
                intake.warn("Line " + row.line + ": " + quoted(id) + " may be no node, but was read as one.");
            }
            Row earlier = listed.putIfAbsent(id, row);
            if (earlier != null && !earlier.cells.equals(row.cells)) {
                throw row.fault("The node " + quoted(name) + " has another row on line " + earlier.line + ".");
            }
        }
        return listed;
    }

    private void fill(int column, Map<String, Row> listed) throws IOException {
        String title = header.cell(column);
        boolean labels = title.equalsIgnoreCase("label");
        if (!labels && intake.nodeColumn(title).isPresent()) {
            throw header.fault("The graph has a column " + quoted(title) + " already. Rename this one.");
        }
        // Among numbers, NA is an empty cell and a comma is a decimal point. Among words they are text.
        List<String> filled = listed.values().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !NO_NUMBER.matcher(cell).matches())
                .collect(Collectors.toList());
        boolean numbers = !labels && filled.stream().allMatch(Tokens::isNumber);
        List<String> commas = filled.stream().filter(cell -> cell.contains(",")).collect(Collectors.toList());
        if (numbers
                && !commas.isEmpty()
                && commas.stream().allMatch(cell -> cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}"))) {
            intake.warn("In the column " + quoted(title) + ", the comma of " + quoted(commas.get(0))
                    + " could mark decimals or thousands, so the column was read as text.");
            numbers = false;
        }
        for (Map.Entry<String, Row> entry : listed.entrySet()) {
            NodeDraft node = intake.node(entry.getKey());
            String cell = entry.getValue().cell(column);
            if (cell.isEmpty() || (numbers && NO_NUMBER.matcher(cell).matches())) {
                continue;
            }
            if (labels) {
                node.setLabel(cell);
            } else if (title.matches("(?i)colou?r") && cell.matches("#\\p{XDigit}{6}")) {
                node.setColor(Color.decode(cell));
            } else {
                intake.setValue(node, title, numbers ? cell.replace(',', '.') : composed(cell));
            }
        }
    }
}
