package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunListener;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.Change;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.History;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;

/**
 * Keeps a view showing the current workspace, and writes the user's edits there. It is called on the event thread, and
 * touches the graph only on a thread of its own, because Gephi's layouts and filters may hold the lock for long.
 */
final class WorkspaceLink implements RunListener {
    private static final int POLL_MILLIS = 400;
    /** Drafts come without end, and drawing them must leave the processors to the search. */
    private static final int REST_PER_DRAFT_MILLI = 6;

    private final PagesView view;
    private final RequestProcessor thread = new RequestProcessor("Arcbook pages");
    private final RequestProcessor.Task poll = thread.create(this::poll);
    private volatile @Nullable Workspace workspace;
    private volatile boolean following;
    private Runnable unfollow = () -> {};
    private volatile Runnable historyListener = () -> {};
    /** What the view was last given. Only the link's thread uses these. */
    private @Nullable Workspace read;

    /** The draft, or else the hash of the columns. */
    private @Nullable Object stamp;

    /** Counts the events after which the screen may be out of date. */
    private final AtomicInteger news = new AtomicInteger();

    /** How many of those the view has been told of, and how many it has drawn. Only the event thread uses these. */
    private int newsGiven;

    private int newsDrawn;

    WorkspaceLink(PagesView view) {
        this.view = view;
        view.addPropertyChangeListener(PagesView.DRAWN, event -> catchUp());
        view.addPropertyChangeListener(
                PagesView.STYLE, event -> workspace().ifPresent(open -> StoredStyle.set(open, view.style())));
    }

    void start() {
        if (!following) {
            following = true;
            news.incrementAndGet();
            Runs.addListener(this);
            unfollow = Workspaces.follow(current -> SwingUtilities.invokeLater(this::switchToCurrent));
        }
    }

    void stop() {
        following = false;
        Runs.removeListener(this);
        unfollow.run();
        unfollow = () -> {};
    }

    @Override
    public void finished(Workspace solved, FinishedRun run) {
        if (solved.equals(workspace)) {
            news.incrementAndGet();
            // From the link's thread, or a poll under way would put this one off by a draft's long rest.
            thread.execute(() -> poll.schedule(0));
        }
    }

    /** Whether the screen still shows a draft, or what the columns held before the last run wrote to them. */
    boolean isBehind() {
        return newsDrawn != news.get();
    }

    private void catchUp() {
        if (view.drawn().equals(view.diagram())) {
            newsDrawn = newsGiven;
        }
    }

    Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    void onHistoryChange(Runnable listener) {
        historyListener = listener;
    }

    void moveNode(String node, Diagram result) {
        edit(model -> Edits.moveNode(model, node, result));
    }

    void moveEdges(Set<String> edges, int page, PageKind kind) {
        view.setStyle(view.style().withShown(page, true));
        edit(model -> Edits.moveEdges(model, edges, page, kind));
    }

    boolean canUndo() {
        return workspace().map(History::of).filter(History::canUndo).isPresent();
    }

    boolean canRedo() {
        return workspace().map(History::of).filter(History::canRedo).isPresent();
    }

    void undo() {
        replay(History::undo);
    }

    void redo() {
        replay(History::redo);
    }

    private void replay(Predicate<History> step) {
        write(open -> {
            if (!step.test(History.of(open))) {
                StatusDisplayer.getDefault().setStatusText(WINDOW.text("undo.stale"));
            }
        });
    }

    private void edit(Function<GraphModel, Change> action) {
        write(open -> History.of(open).remember(action.apply(Workspaces.graphOf(open))));
    }

    private void write(Consumer<Workspace> action) {
        workspace()
                .ifPresent(open -> thread.execute(() -> {
                    try {
                        if (stamp instanceof LiveDiagram) {
                            // The edit was aimed at a drawing that the columns do not hold.
                            StatusDisplayer.getDefault().setStatusText(WINDOW.text("edit.draft"));
                        } else {
                            Notices.desktop().attempt(() -> action.accept(open));
                        }
                    } finally {
                        // The view may show a dragged node that was never written.
                        read = null;
                        poll.schedule(0);
                    }
                }));
    }

    private void switchToCurrent() {
        Workspace current = Workspaces.current().orElse(null);
        if (!Objects.equals(current, workspace)) {
            workspace = null;
            view.setDiagram(Diagram.EMPTY);
            view.setSelection(Elements.NONE);
            view.setHighlighted(Elements.NONE);
            view.setStyle(current == null ? PageStyle.DEFAULT : StoredStyle.of(current));
            view.setLook(current == null ? Look.DEFAULT : StoredStyle.lookOf(current));
            workspace = current;
            thread.execute(() -> read = null);
            historyListener.run();
        }
        poll.schedule(0);
    }

    private void poll() {
        Workspace open = workspace;
        long start = System.nanoTime();
        try {
            if (open != null) {
                refresh(open);
            }
        } finally {
            if (following) {
                long spent = stamp instanceof LiveDiagram ? (System.nanoTime() - start) / 1_000_000 : 0;
                poll.schedule((int) Math.max(POLL_MILLIS, REST_PER_DRAFT_MILLI * spent));
            }
        }
    }

    /** Under one lock, or a filter that changes and changes back could leave a stale drawing under a fresh stamp. */
    private Diagram readStamped(GraphModel model, Set<String> columns) {
        model.getGraph().readLock();
        try {
            stamp = StoredDiagram.stamp(model, columns);
            return StoredDiagram.read(model);
        } finally {
            model.getGraph().readUnlock();
        }
    }

    /** The Data Laboratory or an earlier release may have put pages in the columns that an arc diagram would miscount. */
    private static boolean suits(Look look, Diagram diagram) {
        int sides = look.has(Look.Option.ONE_SIDED) ? 1 : 2;
        return !look.has(Look.Option.ARC_DIAGRAM)
                || diagram.kinds().entrySet().stream()
                        .allMatch(page -> page.getKey() <= sides && page.getValue() == PageKind.STACK);
    }

    /** Those that the picture shows, and the one that a "no" may be about. */
    private static Set<String> watchedColumns(Workspace open, Look look) {
        return Stream.concat(
                        Arrays.stream(Look.Role.values()).flatMap(role -> look.column(role).stream()),
                        Stream.of(RunSettings.of(open).get(Setting.GROUP_COLUMN)))
                .collect(Collectors.toSet());
    }

    private void refresh(Workspace open) {
        GraphModel model = Workspaces.graphOf(open);
        int known = news.get();
        Optional<LiveDiagram> draft = LiveDiagram.of(open);
        PreviewProperties settings = StoredStyle.propertiesOf(open);
        Look look = StoredStyle.lookOf(settings);
        boolean atRest = !Runs.isRunning(open);
        Set<String> columns = watchedColumns(open, look);
        Object now = draft.isPresent() ? draft.get() : StoredDiagram.stamp(model, columns);
        if (!open.equals(read) || !now.equals(stamp)) {
            read = open;
            stamp = now;
            Diagram diagram = draft.map(LiveDiagram::diagram).orElseGet(() -> readStamped(model, columns));
            if (atRest && !suits(look, diagram)) {
                StoredStyle.setMade(open, Look.DEFAULT);
            }
            Figures figures = diagram.figures();
            SwingUtilities.invokeLater(() -> {
                if (open.equals(workspace)) {
                    view.setDiagram(diagram);
                    view.setSelection(view.selection().within(figures));
                }
            });
        }
        SwingUtilities.invokeLater(() -> {
            if (open.equals(workspace)) {
                // Read here, or a choice that the user has made meanwhile would be taken back.
                view.setLook(StoredStyle.lookOf(settings));
            }
            newsGiven = known;
            catchUp();
            // An edit of the rules changes the history and not the drawing.
            historyListener.run();
        });
    }
}
