package org.arcbook.formats.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.tables.NodeTable;

/** One of the graphs of a {@link GraphsInFile}, not yet parsed. */
public final class StoredGraph {
    private final String name;
    private final long number;
    private final UnparsedGraph part;

    StoredGraph(String file, long number, UnparsedGraph part) {
        name = number == 0 ? file : file + "#" + number;
        this.number = number;
        this.part = part;
    }

    private StoredGraph(StoredGraph same, UnparsedGraph part) {
        name = same.name;
        number = same.number;
        this.part = part;
    }

    /** The same graph with the nodes and columns of a table. An exception names the table. */
    public StoredGraph withNodeTable(Path table) throws IOException {
        try {
            return new StoredGraph(this, NodeTable.joined(part, table.toString(), ZippedGraphs.table(table)));
        } catch (IOException e) {
            throw new IOException(table + ": " + e.getMessage(), e);
        }
    }

    /** Its place in the file from 1, or 0 if it is the only graph that was asked for. */
    public long number() {
        return number;
    }

    /** What the file calls it: a workspace's name, a line of graph6, a file in an archive. May be empty. */
    public String title() {
        return part.title;
    }

    /**
     * Parses the graph, anew with each call.
     *
     * @throws IOException with one line for the user, which names the file and the cause
     */
    public GraphFile read() throws IOException {
        try {
            if (part.shortCut != null) {
                return new GraphFile(part.shortCut.read(), part.title);
            }
            Intake intake = load(Set.of());
            // The file may use an id that was already given to an earlier edge that had none.
            return new GraphFile(intake.hasIdClash() ? load(intake.fileEdgeIds()) : intake, part.title);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(name + ": " + e.getMessage(), e);
        } catch (StackOverflowError e) {
            throw new IOException(name + ": The file is nested too deeply.", e);
        }
    }

    private Intake load(Set<String> reservedEdgeIds) throws IOException {
        try (Intake intake = new Intake(reservedEdgeIds)) {
            part.parser.read(intake);
            intake.finish();
            return intake;
        }
    }
}
