package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.tables.Row;
import org.arcbook.formats.tables.Spellings;
import org.arcbook.formats.text.TextFile;
import org.gephi.io.importer.api.EdgeDraft;

/** Makes edges of the nodes' lists of neighbours. An undirected edge that both of its ends list is read once. */
final class Neighbourhoods {
    private final Spellings nodes;
    private final boolean directed;
    private final Intake intake;
    private final Map<List<String>, Integer> unanswered = new HashMap<>();
    private boolean answered;

    private Neighbourhoods(Spellings nodes, boolean directed, Intake intake) {
        this.nodes = nodes;
        this.directed = directed;
        this.intake = intake;
    }

    /** Declares the nodes that have a list, which are the first cells of these rows. */
    static Neighbourhoods of(List<Row> lists, Spellings nodes, boolean directed, Intake intake) throws IOException {
        for (Row list : lists) {
            if (intake.hasNode(list.cell(0))) {
                throw list.fault(TextFile.quoted(list.cell(0))
                        + " has a second list of neighbors. Put each graph in a file of its own.");
            }
            nodes.node(list.cell(0), list);
        }
        return new Neighbourhoods(nodes, directed, intake);
    }

    /** Empty if the neighbour's list has made the edge. */
    Optional<EdgeDraft> join(Row list, String name) throws IOException {
        String head = nodes.node(list.cell(0), list);
        String neighbour = nodes.node(name, list);
        if (!directed && !neighbour.equals(head)) {
            List<String> back = List.of(neighbour, head);
            if (unanswered.getOrDefault(back, 0) > 0) {
                unanswered.merge(back, -1, Integer::sum);
                answered = true;
                return Optional.empty();
            }
            unanswered.merge(List.of(head, neighbour), 1, Integer::sum);
        }
        return Optional.of(intake.edge("", head, neighbour, directed));
    }

    /** That is how the lists of a directed graph look. */
    void warnIfOneSided() {
        if (answered && unanswered.values().stream().anyMatch(count -> count > 0)) {
            intake.warn("Some edges are listed at both ends and some at one. Each was read as one undirected edge.");
        }
    }

    /** NetworkX lists an undirected edge at one end only, so two nodes that list each other show a directed graph. */
    static boolean listEachOther(List<Row> lists) {
        Set<List<String>> seen = new HashSet<>();
        for (Row list : lists) {
            for (String neighbour : list.cells.subList(1, list.width())) {
                if (!neighbour.equals(list.cell(0)) && seen.contains(List.of(neighbour, list.cell(0)))) {
                    return true;
                }
                seen.add(List.of(list.cell(0), neighbour));
            }
        }
        return false;
    }
}
