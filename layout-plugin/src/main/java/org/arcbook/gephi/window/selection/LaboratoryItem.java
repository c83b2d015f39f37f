package org.arcbook.gephi.window.selection;

import javax.swing.Icon;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** An item in Arcbook's part of the context menus of the Data Laboratory's two tables. */
public abstract class LaboratoryItem implements NodesManipulator, EdgesManipulator {
    private static final int OWN_GROUP = 450;

    protected Node[] nodes = {};
    protected Edge[] edges = {};

    @Override
    public void setup(Node[] selected, Node clicked) {
        nodes = selected;
    }

    @Override
    public void setup(Edge[] selected, Edge clicked) {
        edges = selected;
    }

    @Override
    public ContextMenuItemManipulator @Nullable [] getSubItems() {
        return null;
    }

    @Override
    public String getDescription() {
        return "";
    }

    @Override
    public boolean canExecute() {
        return nodes.length + edges.length > 0;
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public int getType() {
        return OWN_GROUP;
    }

    @Override
    public int getPosition() {
        return 0;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public @Nullable Integer getMnemonicKey() {
        return null;
    }
}
