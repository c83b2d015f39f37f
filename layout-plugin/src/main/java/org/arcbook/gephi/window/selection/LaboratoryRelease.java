package org.arcbook.gephi.window.selection;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.util.List;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulatorBuilder;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;

/** Puts "Release selection" into the Data Laboratory. */
public final class LaboratoryRelease implements NodesManipulatorBuilder, EdgesManipulatorBuilder {
    @Override
    public NodesManipulator getNodesManipulator() {
        return new Item();
    }

    @Override
    public EdgesManipulator getEdgesManipulator() {
        return new Item();
    }

    private static final class Item extends LaboratoryItem {
        @Override
        public String getName() {
            return WINDOW.text("release.laboratory");
        }

        @Override
        public boolean canExecute() {
            return super.canExecute()
                    && Workspaces.current().filter(Runs::isRunning).isEmpty();
        }

        @Override
        public void execute() {
            Elements chosen = new Elements(SharedSelection.ids(List.of(nodes)), SharedSelection.ids(List.of(edges)));
            Workspaces.current().ifPresent(workspace -> SelectionRelease.start(workspace, chosen));
        }
    }
}
