package org.arcbook.formats.numbered;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Decoding;
import org.arcbook.formats.text.LimitExceeded;
import org.arcbook.formats.text.ReadingLimits;
import org.jspecify.annotations.Nullable;

/**
 * Reads plantri's planar code as it arrives. A graph is its number of nodes, and then for each node from 1 its neighbors
 * and a 0. Numbers take one byte; two if a zero byte comes first, and four if three do.
 */
public final class PlanarCode implements UnparsedGraph.Supply {
    private static final String MARK = ">>planar_code";
    private static final String EDGE_CODE = ">>edge_code<<";
    /** Writers take two bytes from about here on. */
    private static final int MANY_NODES = 250;

    private final BufferedInputStream in;
    /** Null as long as neither a header nor a graph has shown it. */
    private @Nullable ByteOrder order;

    private boolean broken;

    public PlanarCode(BufferedInputStream in) {
        this.in = in;
    }

    /** Takes nothing from the stream. */
    public static boolean begins(BufferedInputStream in) throws IOException {
        if (comes(in, EDGE_CODE)) {
            throw new IOException("This is edge code. Have plantri write planar code, without -E.");
        }
        return comes(in, MARK);
    }

    /** Waits for no byte after the first that differs. */
    private static boolean comes(BufferedInputStream in, String word) throws IOException {
        in.mark(word.length());
        int same = 0;
        while (same < word.length() && in.read() == word.charAt(same)) {
            same++;
        }
        in.reset();
        return same == word.length();
    }

    @Override
    public @Nullable UnparsedGraph next() throws IOException {
        if (broken) {
            return null;
        }
        try {
            // Files that were joined have headers inside. No graph begins so: it would have 62 nodes and a node 112.
            while (comes(in, MARK)) {
                header();
            }
            int first = in.read();
            if (first < 0) {
                return null;
            }
            NumberedGraph graph = first > 0 ? graph(first, 1, ByteOrder.BIG_ENDIAN) : wideGraph();
            return UnparsedGraph.plain("", graph::network);
        } catch (IOException | LimitExceeded e) {
            // Nothing marks where the next graph begins.
            broken = true;
            return UnparsedGraph.broken("", e);
        }
    }

    private void header() throws IOException {
        String rest = Decoding.latin(in.readNBytes(MARK.length() + 2), Integer.MAX_VALUE)
                .substring(MARK.length());
        rest += rest.equals("<<") ? "" : Decoding.latin(in.readNBytes(3), 3);
        if (!List.of("<<", " le<<", " be<<").contains(rest)) {
            throw new IOException("The header is none of >>planar_code<<, >>planar_code le<< and >>planar_code be<<.");
        }
        order = rest.equals("<<") ? null : rest.equals(" le<<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** Programs disagree on the byte order under the plain header. In the wrong one, the lists do not fit together. */
    private NumberedGraph wideGraph() throws IOException {
        int width = comes(in, "\0\0") ? 4 : 2;
        in.readNBytes(width - 2);
        if (order != null) {
            return graph(number(width, order), width, order);
        }
        in.mark(Integer.MAX_VALUE);
        long big = number(width, ByteOrder.BIG_ENDIAN);
        in.reset();
        long little = number(width, ByteOrder.LITTLE_ENDIAN);
        boolean bigFirst = (big < little) == (Math.min(big, little) >= MANY_NODES || width == 4);
        ByteOrder likely = bigFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        try {
            return fromMark(width, likely);
        } catch (IOException | LimitExceeded fault) {
            try {
                return fromMark(width, bigFirst ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            } catch (IOException | LimitExceeded other) {
                fault.addSuppressed(other);
                throw fault;
            }
        }
    }

    private NumberedGraph fromMark(int width, ByteOrder tried) throws IOException {
        in.reset();
        NumberedGraph graph = graph(number(width, tried), width, tried);
        order = tried;
        return graph;
    }

    private NumberedGraph graph(long nodes, int width, ByteOrder bytes) throws IOException {
        NumberedGraph graph = new NumberedGraph(nodes, 1, false);
        MutualListing listing = new MutualListing();
        long mentions = 0;
        for (int node = 0; node < nodes; node++) {
            boolean loopIsOpen = false;
            for (long next = number(width, bytes); next != 0; next = number(width, bytes)) {
                if (next > nodes) {
                    throw damaged("Node " + (node + 1) + " lists node " + next + " of " + nodes + ".");
                }
                ReadingLimits.checkGraph(nodes, ++mentions / 2);
                int neighbor = (int) next - 1;
                loopIsOpen ^= neighbor == node;
                if (listing.add(node, neighbor) || (neighbor == node && loopIsOpen)) {
                    graph.add(node, neighbor);
                }
            }
            if (loopIsOpen) {
                throw damaged("Node " + (node + 1) + " lists only one end of a loop.");
            }
        }
        Optional<String> fault = listing.fault(node -> Integer.toString(node + 1));
        if (fault.isPresent()) {
            throw damaged(fault.get());
        }
        return graph;
    }

    private long number(int width, ByteOrder bytes) throws IOException {
        long number = 0;
        for (int i = 0; i < width; i++) {
            long next = in.read();
            if (next < 0) {
                throw new IOException("The planar code is cut short.");
            }
            number = bytes.equals(ByteOrder.BIG_ENDIAN) ? number << Byte.SIZE | next : number | next << (Byte.SIZE * i);
        }
        return number;
    }

    private static IOException damaged(String cause) {
        return new IOException("The planar code is damaged from here on. " + cause);
    }
}
