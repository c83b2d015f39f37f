package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arcbook.gephi.window.selection.LaboratoryItem;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleWords;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulatorBuilder;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Puts "Add Arcbook rule" into the context menus of the Data Laboratory's two tables. */
public final class LaboratoryMenu implements NodesManipulatorBuilder, EdgesManipulatorBuilder {

    @Override
    public NodesManipulator getNodesManipulator() {
        return new Item(null);
    }

    @Override
    public EdgesManipulator getEdgesManipulator() {
        return new Item(null);
    }

    /** The item of one offer or, without one, the menu of all. */
    private static final class Item extends LaboratoryItem {
        private final @Nullable RuleOffer offer;

        Item(@Nullable RuleOffer offer) {
            this.offer = offer;
        }

        @Override
        public ContextMenuItemManipulator @Nullable [] getSubItems() {
            if (offer != null) {
                return null;
            }
            Map<String, String> labels = new HashMap<>();
            Map<String, List<String>> ends = new HashMap<>();
            Function<Node, String> noted = node -> {
                labels.put(WorkspaceNetwork.idOf(node), SnapshotNode.labelOf(node));
                return WorkspaceNetwork.idOf(node);
            };
            Arrays.stream(nodes).forEach(node -> labels.put(WorkspaceNetwork.idOf(node), SnapshotNode.labelOf(node)));
            for (Edge edge : edges) {
                ends.put(
                        WorkspaceNetwork.idOf(edge),
                        List.of(noted.apply(edge.getSource()), noted.apply(edge.getTarget())));
            }
            Elements picked = ClickOrder.of(nodes, edges);
            RuleWords words = new RuleWords(id -> labels.getOrDefault(id, id), ends::get);
            return RuleOffer.fitting(List.copyOf(picked.nodes()), List.copyOf(picked.edges()), words).stream()
                    .map(Item::new)
                    .toArray(ContextMenuItemManipulator[]::new);
        }

        @Override
        public void execute() {
            if (offer != null) {
                Workspaces.current().ifPresent(workspace -> RuleEdits.accept(workspace, offer));
            }
        }

        @Override
        public String getName() {
            return offer == null ? RULE_EDITOR.text("add.laboratory") : offer.name;
        }

        @Override
        public int getType() {
            return offer == null ? super.getType() : offer.group.name().hashCode();
        }
    }
}
