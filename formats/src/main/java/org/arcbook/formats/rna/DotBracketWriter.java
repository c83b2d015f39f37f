package org.arcbook.formats.rna;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.arcbook.formats.text.TextFile;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.PageKind;

/**
 * Writes a layout in dot-bracket notation, with a level of brackets for each page. In a graph that does not say which
 * bond an edge is, neighbours on the spine are joined by the backbone.
 */
public final class DotBracketWriter<E> {
    private final Layout<String, E> layout;
    private final Function<String, E> edgeWithId;
    private final char[] sequence;
    private final char[] marks;
    /** The places, from 0, that the backbone joins to the place before. */
    private final BitSet joined = new BitSet();

    private DotBracketWriter(Layout<String, E> layout, Function<String, E> edgeWithId) {
        this.layout = layout;
        this.edgeWithId = edgeWithId;
        sequence = new char[layout.order().size()];
        marks = new char[sequence.length];
        Arrays.fill(marks, '.');
    }

    /** A record with its title. If the notation cannot hold the layout, the exception says why. */
    public static <E> String text(
            String title,
            Network network,
            Layout<String, E> layout,
            Function<String, E> edgeWithId,
            Consumer<String> warn)
            throws IOException {
        if (network.nodes().isEmpty()) {
            throw new IOException("Dots and brackets cannot show a graph without nodes.");
        }
        DotBracketWriter<E> writer = new DotBracketWriter<>(layout, edgeWithId);
        writer.addEdges(network, warn);
        writer.addBases(network, warn);
        return ">" + title.replaceAll("[\\p{Cc}\\v]", " ") + "\n" + writer.strands(writer.sequence)
                + writer.strands(writer.marks);
    }

    private int place(String node) {
        return layout.positionOf(node) - 1;
    }

    private void addEdges(Network network, Consumer<String> warn) throws IOException {
        IntFunction<String> bonds = column(network.edgeAttributes(), Molecule.BOND);
        List<NetworkEdge> strays = new ArrayList<>();
        for (int i = 0; i < network.edges().size(); i++) {
            NetworkEdge edge = network.edges().get(i);
            int from = place(edge.source());
            int to = place(edge.target());
            boolean isBackbone = bonds.apply(i).equals(Molecule.BACKBONE);
            boolean mayBeBackbone = Math.abs(to - from) == 1 && !bonds.apply(i).equals(Molecule.PAIR);
            if ((isBackbone ? to == from + 1 : mayBeBackbone) && !joined.get(Math.max(from, to))) {
                joined.set(Math.max(from, to));
            } else if (isBackbone) {
                strays.add(edge);
            } else {
                addPair(edge, Math.min(from, to), Math.max(from, to));
            }
        }
        for (NetworkEdge edge : strays) {
            int start = place(edge.target());
            if (joined.get(start) || joined.nextClearBit(start + 1) - 1 != place(edge.source())) {
                throw new IOException("Dots and brackets need the order of the sequence, but base "
                        + TextFile.quoted(edge.target()) + " does not follow " + TextFile.quoted(edge.source()) + ".");
            }
            warn.accept("Dots and brackets cannot show that a strand is a ring. The bond from base "
                    + TextFile.quoted(edge.source()) + " to " + TextFile.quoted(edge.target()) + " is left out.");
        }
    }

    private void addPair(NetworkEdge edge, int left, int right) throws IOException {
        if (left == right || marks[left] != '.' || marks[right] != '.') {
            String node = layout.order().get(marks[right] == '.' ? left : right);
            throw new IOException("Dots and brackets allow a node one partner besides its neighbors on the spine, but "
                    + TextFile.quoted(node) + (left == right ? " has a loop." : " has more."));
        }
        E laidOut = edgeWithId.apply(edge.id());
        int page = layout.pageOf(laidOut);
        if (page > Brackets.OPENING.length()) {
            throw new IOException("There are brackets for only " + Brackets.OPENING.length() + " pages.");
        }
        if (layout.pages().get(page - 1).kind() != PageKind.STACK || layout.conflictsOf(laidOut) > 0) {
            throw new IOException("Brackets need stacks without crossings, and page " + page + " is none.");
        }
        marks[left] = Brackets.OPENING.charAt(page - 1);
        marks[right] = Brackets.CLOSING.charAt(page - 1);
    }

    private void addBases(Network network, Consumer<String> warn) {
        IntFunction<String> quadruplex = column(network.nodeAttributes(), Molecule.QUADRUPLEX);
        String unwritten = "";
        for (int i = 0; i < network.nodes().size(); i++) {
            NetworkNode node = network.nodes().get(i);
            int at = place(node.id());
            boolean isLetter = node.label().matches("[A-Za-z.-]");
            sequence[at] = isLetter ? node.label().charAt(0) : 'N';
            // A base without a name is labelled with its number, which its place still tells.
            unwritten = isLetter || node.label().equals(Integer.toString(at + 1)) ? unwritten : node.label();
            marks[at] = marks[at] == '.' && !quadruplex.apply(i).isEmpty() ? '+' : marks[at];
        }
        if (!unwritten.isEmpty()) {
            warn.accept(
                    "Labels that are no single letter, such as " + TextFile.quoted(unwritten) + ", are written as N.");
        }
    }

    private String strands(char[] characters) {
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < characters.length; at++) {
            line.append(at == 0 || joined.get(at) ? "" : "&").append(characters[at]);
        }
        return line.append('\n').toString();
    }

    private static IntFunction<String> column(List<Attribute> columns, String title) {
        Attribute found = columns.stream()
                .filter(column -> column.title().equalsIgnoreCase(title))
                .findFirst()
                .orElse(null);
        return row -> found == null ? "" : Objects.toString(found.valueAt(row), "");
    }
}
