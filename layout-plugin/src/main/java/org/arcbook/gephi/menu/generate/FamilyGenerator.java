package org.arcbook.gephi.menu.generate;

import static org.arcbook.gephi.Bundles.GENERATE;

import java.util.Map;
import java.util.Random;
import javax.swing.JPanel;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.graphs.Family;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.generator.spi.GeneratorUI;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Arcbook's entry under File &gt; Generate. Its dialog remembers what was last typed. */
public final class FamilyGenerator implements Generator {
    /** Larger graphs keep Gephi's random positions, since a round of the force layout takes quadratic time. */
    private static final int MOST_NODES_TO_SPREAD = 300;

    private volatile Recipe recipe = Recipe.of(Family.all().get(0), Map.of(), 1);
    private volatile boolean stopped;
    private volatile @Nullable ProgressTicket ticket;
    private @Nullable RecipePanel form;

    @Override
    public String getName() {
        return GENERATE.text("name");
    }

    /** Makes the chosen graph in a new workspace, without Gephi's Generate menu. */
    public void openWorkspace() {
        Container container =
                Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        container.setReport(new Report());
        fill(container.getLoader());
        if (!stopped) {
            Lookup.getDefault().lookup(ImportController.class).process(container);
        }
    }

    @Override
    public void generate(ContainerLoader container) {
        Progress.start(ticket);
        try {
            fill(container);
        } catch (OutOfMemoryError full) {
            // Gephi shows an exception's message, and then does not open the half-filled container.
            throw new IllegalStateException(Notices.explain(full), full);
        } finally {
            Progress.finish(ticket);
        }
    }

    private void fill(ContainerLoader container) {
        stopped = false;
        Recipe chosen = recipe;
        Graph<Integer, DefaultEdge> graph = chosen.graph.get();
        // Gephi opens whatever the container holds, and half a graph must not pass for the whole.
        if (!stopped) {
            ((Container) container).setSource(chosen.name);
            load(graph, container);
        }
    }

    private static void load(Graph<Integer, DefaultEdge> graph, ContainerLoader container) {
        container.setEdgeDefault(EdgeDirectionDefault.UNDIRECTED);
        container.setAutoScale(false);
        NodeDraft[] nodes = new NodeDraft[graph.vertexSet().size()];
        for (int v = 0; v < nodes.length; v++) {
            nodes[v] = container.factory().newNodeDraft(Integer.toString(v + 1));
            nodes[v].setSize(10);
            container.addNode(nodes[v]);
        }
        if (nodes.length <= MOST_NODES_TO_SPREAD) {
            spread(graph, nodes);
        }
        for (DefaultEdge edge : graph.edgeSet()) {
            EdgeDraft draft = container.factory().newEdgeDraft();
            draft.setSource(nodes[graph.getEdgeSource(edge)]);
            draft.setTarget(nodes[graph.getEdgeTarget(edge)]);
            container.addEdge(draft);
        }
    }

    private static void spread(Graph<Integer, DefaultEdge> graph, NodeDraft[] nodes) {
        double side = 160 * Math.sqrt(nodes.length);
        LayoutModel2D<Integer> places = new MapLayoutModel2D<>(Box2D.of(side, side));
        new FRLayoutAlgorithm2D<Integer, DefaultEdge>(200, 0.4, new Random(1)).layout(graph, places);
        for (int v = 0; v < nodes.length; v++) {
            nodes[v].setX((float) (places.get(v).getX() - side / 2));
            nodes[v].setY((float) (places.get(v).getY() - side / 2));
        }
    }

    RecipePanel form() {
        if (form == null) {
            form = new RecipePanel();
        }
        return form;
    }

    @Override
    public GeneratorUI getUI() {
        return new GeneratorUI() {
            @Override
            public JPanel getPanel() {
                return form().panel;
            }

            @Override
            public void setup(Generator generator) {}

            @Override
            public void unsetup() {
                recipe = form().recipe();
            }
        };
    }

    @Override
    public boolean cancel() {
        stopped = true;
        return true;
    }

    @Override
    public void setProgressTicket(ProgressTicket progressTicket) {
        ticket = progressTicket;
    }
}
