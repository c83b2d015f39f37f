package org.arcbook.gephi.window.selection;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.datalab.api.datatables.DataTablesEventListener;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

/**
 * Carries the selection between a view and Gephi's own windows. Gephi has no selection events, so the Data Laboratory is
 * polled while it shows. Overview is told only on request, because a selection from outside turns its mouse tools off.
 */
public final class SharedSelection {
    private static final int POLL_MILLIS = 400;
    /** The Data Laboratory rebuilds its table, and loses the selection, just after it appears. */
    private static final int SETTLING_POLLS = 2;

    private static WeakReference<PagesView> latest = new WeakReference<>(null);

    private final PagesView view;
    private final Timer timer = new Timer(POLL_MILLIS, event -> poll());
    private int wait;
    private boolean unsent;
    private @Nullable Elements seen;

    public SharedSelection(PagesView view) {
        this.view = view;
        view.addPropertyChangeListener(PagesView.SELECTION, event -> unsent = true);
    }

    /** Never stops, because Gephi closes the Pages window when it switches to the Data Laboratory. */
    public void start() {
        timer.start();
        follow(view);
    }

    public static Optional<VisualizationController> overview() {
        return Optional.ofNullable(Lookup.getDefault().lookup(VisualizationController.class));
    }

    public static Elements of(VisualizationController overview) {
        return new Elements(ids(overview.getSelectedNodes()), ids(overview.getSelectedEdges()));
    }

    public static void showIn(VisualizationController overview, Workspace workspace, Elements selection) {
        resolve(workspace, selection, (nodes, edges) -> {
            TopComponent.getRegistry().getOpened().stream()
                    .filter(window -> window.getClass().getSimpleName().equals("GraphTopComponent"))
                    .forEach(TopComponent::requestActive);
            overview.resetSelection();
            if (nodes.length > 0) {
                overview.selectNodes(nodes);
            } else {
                overview.selectEdges(edges);
            }
        });
    }

    private static void follow(PagesView view) {
        latest = new WeakReference<>(view);
    }

    /** The selection that the user is looking at. */
    static Elements current() {
        PagesView pages = latest.get();
        return laboratory()
                .map(SharedSelection::selectedIn)
                .or(() -> Optional.ofNullable(pages).map(PagesView::selection).filter(chosen -> !chosen.isEmpty()))
                .or(() -> overview().map(SharedSelection::of))
                .orElse(Elements.NONE);
    }

    private static Optional<DataTablesEventListener> laboratory() {
        return TopComponent.getRegistry().getOpened().stream()
                .filter(window -> window instanceof DataTablesEventListener && window.isShowing())
                .map(DataTablesEventListener.class::cast)
                .findFirst();
    }

    private void poll() {
        Optional<DataTablesEventListener> showing = laboratory();
        Optional<Workspace> workspace = Workspaces.current();
        if (showing.isEmpty() || workspace.isEmpty()) {
            wait = SETTLING_POLLS;
            seen = null;
            unsent |= !view.selection().isEmpty();
        } else if (wait > 0) {
            wait--;
        } else if (unsent) {
            unsent = false;
            seen = null;
            wait = 1;
            resolve(workspace.get(), view.selection(), (nodes, edges) -> send(showing.get(), nodes, edges));
        } else {
            fetch(showing.get());
        }
    }

    private void send(DataTablesEventListener tables, Node[] nodes, Edge[] edges) {
        boolean ofEdges = nodes.length == 0 && edges.length > 0;
        if (ofEdges && !tables.isEdgeTableMode()) {
            tables.selectEdgesTable();
        } else if (nodes.length > 0 && !tables.isNodeTableMode()) {
            tables.selectNodesTable();
        } else if (tables.isEdgeTableMode()) {
            tables.setEdgeTableSelection(edges);
            return;
        } else {
            tables.setNodeTableSelection(nodes);
            return;
        }
        // The other table takes a moment to fill.
        unsent = true;
    }

    private static Elements selectedIn(DataTablesEventListener tables) {
        return tables.isEdgeTableMode()
                ? new Elements(List.of(), ids(Arrays.asList(tables.getEdgeTableSelection())))
                : new Elements(ids(Arrays.asList(tables.getNodeTableSelection())), List.of());
    }

    private void fetch(DataTablesEventListener tables) {
        Elements now = selectedIn(tables);
        if (seen != null && !now.equals(seen)) {
            view.setSelection(view.selection().becoming(now));
            unsent = false;
        }
        seen = now;
    }

    /** Looks the elements up in the background, and hands them over on the event thread. */
    private static void resolve(Workspace workspace, Elements selection, BiConsumer<Node[], Edge[]> receiver) {
        RequestProcessor.getDefault().execute(() -> {
            Graph graph = Workspaces.graphOf(workspace).getGraphVisible();
            Node[] nodes = among(graph.getNodes().toArray(), selection.nodes());
            Edge[] edges = among(graph.getEdges().toArray(), selection.edges());
            SwingUtilities.invokeLater(() -> receiver.accept(nodes, edges));
        });
    }

    private static <T extends Element> T[] among(T[] all, Set<String> ids) {
        return Arrays.stream(all)
                .filter(element -> ids.contains(WorkspaceNetwork.idOf(element)))
                .toArray(count -> Arrays.copyOf(all, count));
    }

    static List<String> ids(Collection<? extends Element> elements) {
        return elements.stream().map(WorkspaceNetwork::idOf).collect(Collectors.toList());
    }
}
