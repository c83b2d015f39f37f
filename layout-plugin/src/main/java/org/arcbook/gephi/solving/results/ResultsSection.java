package org.arcbook.gephi.solving.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.workspace.project.Section;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;

/** The stored form of the results, as docs/stored-formats.md describes it. */
final class ResultsSection implements Section<List<KeptResult>> {
    @Override
    public String name() {
        return "results";
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public int versionOf(List<KeptResult> results) {
        // A run with words on columns has a look too.
        return results.stream().allMatch(result -> result.look().equals(Look.DEFAULT)) ? 1 : 2;
    }

    @Override
    public void write(List<KeptResult> results, DataOutputStream out) throws IOException {
        boolean withLooks = versionOf(results) > 1;
        out.writeInt(results.size());
        for (KeptResult result : results) {
            Section.writeText(out, result.name());
            out.writeBoolean(result.namedByUser);
            writeDrawing(result.drawing(), out);
            if (withLooks) {
                Section.writeText(out, result.look().toString());
            }
            ProofTerms terms = result.terms;
            out.writeBoolean(terms != null);
            if (terms != null) {
                Section.writeText(out, ProofTerms.key(terms.goal));
                Section.writeText(out, terms.algorithm);
                out.writeInt(terms.givenPages);
                out.writeBoolean(terms.fixedOrder);
                out.writeBoolean(terms.extension);
                Section.writeText(out, terms.inForce);
                Section.writeText(out, terms.rules);
                if (withLooks) {
                    Section.writeText(out, terms.columns);
                }
                out.writeLong(terms.lowerBound);
                out.writeLong(terms.time.toNanos());
            }
        }
    }

    private static void writeDrawing(KeptLayout drawing, DataOutputStream out) throws IOException {
        out.writeInt(drawing.pages().size());
        for (Page page : drawing.pages()) {
            Section.writeText(out, page.kind().name().toLowerCase(Locale.ROOT));
        }
        out.writeInt(drawing.ids().size());
        for (NetworkNode node : drawing.diagram().nodes()) {
            Section.writeText(out, node.id());
            Section.writeText(out, node.label());
        }
        out.writeInt(drawing.arcs().size());
        for (Arc arc : drawing.arcs()) {
            Section.writeText(out, arc.id());
            out.writeInt(arc.from());
            out.writeInt(arc.to());
            out.writeBoolean(arc.isDirected());
            out.writeInt(arc.page());
        }
    }

    @Override
    public List<KeptResult> read(DataInputStream in, int version) throws IOException {
        List<KeptResult> results = new ArrayList<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            String name = Section.readText(in);
            boolean namedByUser = in.readBoolean();
            KeptLayout drawing = readDrawing(in);
            Look made = version < 2 ? Look.DEFAULT : Look.parse(Section.readText(in));
            results.add(new KeptResult(
                    name, namedByUser, drawing, made, in.readBoolean() ? readTerms(in, version, drawing) : null));
        }
        return List.copyOf(results);
    }

    private static KeptLayout readDrawing(DataInputStream in) throws IOException {
        List<Page> pages = new ArrayList<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            pages.add(Page.of(PageKind.valueOf(Section.readText(in).toUpperCase(Locale.ROOT))));
        }
        List<String> ids = new ArrayList<>();
        List<NetworkNode> nodes = new ArrayList<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            String id = Section.readText(in);
            ids.add(id);
            nodes.add(new NetworkNode(id, Section.readText(in), 0, 0));
        }
        List<NetworkEdge> edges = new ArrayList<>();
        IntStream.Builder pageOfEdge = IntStream.builder();
        for (int left = Section.readCount(in); left > 0; left--) {
            edges.add(new NetworkEdge(Section.readText(in), readNode(in, ids), readNode(in, ids), in.readBoolean()));
            pageOfEdge.add(in.readInt());
        }
        return KeptLayout.of(Diagram.of(
                new Network(nodes, edges), ids, pages, pageOfEdge.build().toArray()));
    }

    private static String readNode(DataInputStream in, List<String> ids) throws IOException {
        int index = in.readInt();
        if (index < 0 || index >= ids.size()) {
            throw new IOException("An edge ends at a node that does not exist.");
        }
        return ids.get(index);
    }

    private static ProofTerms readTerms(DataInputStream in, int version, KeptLayout drawing) throws IOException {
        String key = Section.readText(in);
        Goal goal = Arrays.stream(Goal.values())
                .filter(candidate -> ProofTerms.key(candidate).equals(key))
                .findFirst()
                .orElseThrow(() -> new IOException("The goal " + key + " is unknown."));
        ProofTerms terms = new ProofTerms(
                goal,
                Section.readText(in),
                in.readInt(),
                in.readBoolean(),
                in.readBoolean(),
                Section.readText(in),
                Section.readText(in),
                version < 2 ? "" : Section.readText(in),
                in.readLong(),
                Duration.ofNanos(in.readLong()));
        long reached = goal == Goal.FEWEST_CONFLICTS
                ? drawing.conflicts()
                : drawing.pages().size();
        if (terms.givenPages > drawing.pages().size() || terms.lowerBound > reached) {
            throw new IOException("A result is better than its run allowed.");
        }
        return terms;
    }
}
