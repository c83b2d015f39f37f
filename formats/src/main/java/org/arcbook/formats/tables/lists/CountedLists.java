package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.tables.EdgeData;
import org.arcbook.formats.tables.Row;
import org.arcbook.formats.tables.Spellings;
import org.arcbook.formats.tables.TableRows;

/** Reads NetworkX's multiline adjacency lists: a node and a count, and then a line for each neighbour. */
public final class CountedLists {
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
    /** Below any nodes without neighbours, a count and then one neighbour with its dictionary. */
    private static final Pattern BEGINNING = Pattern.compile(
            "(?:#[^\n]*+\n|\n|[^\n{]*[\\h,;|]0\\h*\n)*+[^\n{]*[\\h,;|]\\d++\\h*\n\\s*+[^\n{]++\\{(?:'[^\n]*)?}");

    private CountedLists() {}

    public static boolean areIn(String text) {
        return BEGINNING.matcher(text).lookingAt();
    }

    public static void read(String text, Intake intake) throws IOException {
        List<Row> rows = TableRows.ofLists(text);
        List<Row> lists = new ArrayList<>();
        List<Row> neighbours = new ArrayList<>();
        for (Iterator<Row> left = rows.iterator(); left.hasNext(); ) {
            Row head = left.next();
            if (head.width() != 2 || !COUNT.matcher(head.cell(1)).matches() || !head.dictionary.isEmpty()) {
                throw head.fault("A node and the number of its neighbors must come here.");
            }
            List<String> list = new ArrayList<>(List.of(head.cell(0)));
            for (int count = Integer.parseInt(head.cell(1)); count > 0; count--) {
                Row neighbour = left.hasNext() ? left.next() : null;
                if (neighbour == null || neighbour.width() != 1) {
                    throw head.fault("This node has " + head.cell(1) + " neighbors, but the lines below name "
                            + (list.size() - 1) + ", each with one word.");
                }
                list.add(neighbour.cell(0));
                neighbours.add(neighbour);
            }
            lists.add(new Row(head.line, list));
        }
        Neighbourhoods graph =
                Neighbourhoods.of(lists, new Spellings(intake, false), Neighbourhoods.listEachOther(lists), intake);
        Iterator<Row> next = neighbours.iterator();
        for (Row list : lists) {
            for (int i = 1; i < list.width(); i++) {
                Row neighbour = next.next();
                graph.join(list, neighbour.cell(0))
                        .ifPresent(edge -> EdgeData.fill(edge, neighbour.dictionary, intake));
            }
        }
    }
}
