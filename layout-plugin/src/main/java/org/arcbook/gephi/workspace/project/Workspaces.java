package org.arcbook.gephi.workspace.project;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Finds workspaces and their graphs. */
public final class Workspaces {
    private Workspaces() {}

    public static Optional<Workspace> current() {
        return openProjects().findFirst().map(Project::getCurrentWorkspace);
    }

    /** Empty once the workspace is closed. */
    public static Optional<Workspace> holding(GraphModel model) {
        return openProjects()
                .flatMap(project -> project.getWorkspaces().stream())
                .filter(workspace -> model.equals(workspace.getLookup().lookup(GraphModel.class)))
                .findFirst();
    }

    /**
     * Asking the controller for the current project waits for a save to end. That would freeze the event thread, and
     * deadlock a caller whose graph lock the save needs.
     */
    private static Stream<Project> openProjects() {
        return projects().getAllProjects().stream().filter(Project::isOpen);
    }

    public static GraphModel graphOf(Workspace workspace) {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    }

    /** The workspace's one object of this type, made on first use. It goes when the workspace does. */
    public static synchronized <T> T attached(Workspace workspace, Class<T> type, Supplier<T> maker) {
        T found = workspace.getLookup().lookup(type);
        if (found == null) {
            found = maker.get();
            workspace.add(found);
        }
        return found;
    }

    /** Tells of the current workspace, now and at each change, on any thread, until the returned action is run. */
    public static Runnable follow(Consumer<@Nullable Workspace> follower) {
        WorkspaceListener listener = new WorkspaceListener() {
            @Override
            public void select(Workspace workspace) {
                follower.accept(workspace);
            }

            @Override
            public void unselect(Workspace workspace) {
                follower.accept(null);
            }

            @Override
            public void disable() {
                follower.accept(null);
            }

            @Override
            public void initialize(Workspace workspace) {}

            @Override
            public void close(Workspace workspace) {}
        };
        projects().addWorkspaceListener(listener);
        follower.accept(current().orElse(null));
        return () -> projects().removeWorkspaceListener(listener);
    }

    private static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }
}
