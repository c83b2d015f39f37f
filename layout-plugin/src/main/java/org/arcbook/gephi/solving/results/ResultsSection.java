package org.arcbook.gephi.solving.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.project.Section;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
import org.arcbook.solver.api.PageShape;

/** The stored form of the results, as docs/stored-formats.md describes it. */
final class ResultsSection implements Section<List<KeptResult>> {
    @Override
    public String name() {
        return "results";
    }

    @Override
    public int version() {
        return 3;
    }

    @Override
    public int versionOf(List<KeptResult> results) {
        if (results.stream().anyMatch(ResultsSection::needsVersion3)) {
            return 3;
        }
        // A run with words on columns has a look too.
        return results.stream().allMatch(result -> result.look().equals(Look.DEFAULT)) ? 1 : 2;
    }

    /** A run for the fewest riques may have added none. */
    private static boolean needsVersion3(KeptResult result) {
        ProofTerms terms = result.terms;
        return PageKinds.haveLanes(result.drawing().pages())
                || (terms != null
                        && (terms.addedShape != PageShape.ANY
                                || terms.goal == Goal.FEWEST_RIQUES
                                || terms.goal == Goal.FEWEST_DEQUES));
    }

    @Override
    public void write(List<KeptResult> results, DataOutputStream out) throws IOException {
        int version = versionOf(results);
        boolean withLooks = version > 1;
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
                if (version > 2) {
                    Section.writeText(out, terms.addedShape.name().toLowerCase(Locale.ROOT));
                }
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
            Section.writeText(out, PageKinds.word(page.kind()));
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
            if (drawing.diagram().hasLanes(arc.page())) {
                PageLane lane = arc.lane().orElseThrow();
                out.writeBoolean(lane.entersAtHead());
                out.writeBoolean(lane.leavesAtHead());
            }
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
        Map<String, PageLane> lanes = new HashMap<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            String id = Section.readText(in);
            edges.add(new NetworkEdge(id, readNode(in, ids), readNode(in, ids), in.readBoolean()));
            int page = in.readInt();
            pageOfEdge.add(page);
            if (PageKinds.hasLanes(pages.get(page - 1).kind())) {
                lanes.put(id, PageLane.of(in.readBoolean(), in.readBoolean()));
            }
        }
        return KeptLayout.of(Diagram.of(
                        new Network(nodes, edges),
                        ids,
                        pages,
                        pageOfEdge.build().toArray())
                .withLanes(arc -> Optional.ofNullable(lanes.get(arc.id()))));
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
                version < 3
                        ? PageShape.ANY
                        : PageShape.valueOf(Section.readText(in).toUpperCase(Locale.ROOT)),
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
