package org.arcbook.formats.numbered;

import java.io.IOException;
import java.util.Optional;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.LimitExceeded;
import org.arcbook.formats.text.ReadingLimits;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/** Reads METIS: the numbers of nodes and edges, and then a line of neighbors for each node from 1, empty if it has none. */
public final class MetisText {
    private final NumberLines lines;
    private final long nodes;
    private final long edges;
    private final int sizes;
    private final int nodeWeights;
    private final boolean weighted;

    private MetisText(String text) throws IOException {
        lines = new NumberLines(text, "%");
        lines.nextFilled();
        lines.requireWidth(2, 4, "the numbers of nodes and edges, with which a METIS file begins");
        nodes = lines.whole(0);
        edges = lines.whole(1);
        long flags = lines.width() > 2 ? lines.whole(2) : 0;
        if (!Long.toString(flags).matches("[01]{1,3}")) {
            throw lines.fault("The third number of a METIS file has up to three digits 0 or 1, such as 011.");
        }
        sizes = (int) (flags / 100);
        long perNode = lines.width() > 3 ? Math.max(1, Math.min(lines.whole(3), text.length())) : 1;
        nodeWeights = flags / 10 % 10 == 0 ? 0 : (int) perNode;
        weighted = flags % 10 == 1;
    }

    /** The format has no mark. But no table has the right counts and each edge at both ends by chance. */
    public static boolean fits(String text) {
        try {
            MetisText metis = new MetisText(text);
            if (metis.edges == 0 || metis.nodes > text.length()) {
                return false;
            }
            metis.lists(null);
            return true;
        } catch (IOException | LimitExceeded e) {
            return false;
        }
    }

    public static void read(String text, Intake intake) throws IOException {
        MetisText metis = new MetisText(text);
        ReadingLimits.checkGraph(metis.nodes, metis.edges);
        for (long node = 1; node <= metis.nodes; node++) {
            intake.node(Long.toString(node));
        }
        metis.lists(intake);
    }

    /** Without an intake, only checks. */
    private void lists(@Nullable Intake intake) throws IOException {
        MutualListing listing = new MutualListing();
        long mentions = 0;
        for (int node = 1; node <= nodes; node++) {
            // Editors drop empty lines at the end. The count of edges tells whether more is missing.
            if (!lines.next()) {
                break;
            }
            mentions += list(node, listing, intake);
        }
        if (lines.nextFilled()) {
            throw lines.fault("The file says that it has " + nodes
                    + " nodes, but has more lines. An empty line is a node without neighbors.");
        }
        if (mentions != 2 * edges) {
            throw new IOException("The file says that it has " + edges + " edges, each listed at both ends, but lists "
                    + mentions + " neighbors.");
        }
        Optional<String> fault = listing.fault(Integer::toString);
        if (fault.isPresent()) {
            throw new IOException(fault.get());
        }
    }

    private int list(int node, MutualListing listing, @Nullable Intake intake) throws IOException {
        int first = sizes + nodeWeights;
        int step = weighted ? 2 : 1;
        if (lines.width() < first || (lines.width() - first) % step != 0) {
            throw lines.fault("A weight that the first line announces is missing.");
        }
        for (int i = 0; i < first; i++) {
            lines.real(i);
            if (intake != null) {
                NodeDraft draft = intake.node(Integer.toString(node));
                String column = i < sizes ? "size" : nodeWeights == 1 ? "weight" : "weight" + (i - sizes + 1);
                intake.setValue(draft, column, lines.word(i));
            }
        }
        for (int i = first; i < lines.width(); i += step) {
            int neighbor = lines.index(i, nodes);
            double weight = weighted ? lines.real(i + 1) : 1;
            if (neighbor == node) {
                throw lines.fault("Node " + node + " lists itself, but METIS has no loops.");
            }
            if (listing.add(node, neighbor) && intake != null) {
                intake.edge("", Integer.toString(node), Integer.toString(neighbor), false)
                        .setWeight(weight);
            }
        }
        return (lines.width() - first) / step;
    }
}
