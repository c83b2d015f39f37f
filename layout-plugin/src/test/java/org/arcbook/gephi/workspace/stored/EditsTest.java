package org.arcbook.gephi.workspace.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditsTest {
    private final Bench bench = new Bench().complete(4);

    private Diagram read() {
        return StoredDiagram.read(bench.model);
    }

    private Change put(Edge edge, int page) {
        return Edits.moveEdges(bench.model, Set.of(WorkspaceNetwork.idOf(edge)), page, PageKind.STACK);
    }

    private Change move(int from, int to) {
        return Edits.moveNode(bench.model, read().nodes().get(from).id(), read().withNodeMoved(from, to));
    }

    @Test
    void aLayoutCanBeMadeByHandAndTakenBack() {
        assertThat(read().placed()).isZero();
        long stamp = StoredDiagram.stamp(bench.model);
        Change first = put(bench.graph.getEdge(bench.node(0), bench.node(2)), 7);
        Change second = put(bench.graph.getEdge(bench.node(1), bench.node(3)), 7);
        assertThat(read().figures().conflictsOn(7)).isEqualTo(1);
        assertThat(read().figures().edgesOn(Diagram.NO_PAGE)).isEqualTo(4);
        assertThat(StoredDiagram.stamp(bench.model)).isNotEqualTo(stamp);

        assertThat(second.undo() && first.undo()).isTrue();
        assertThat(StoredDiagram.stamp(bench.model)).isEqualTo(stamp);
        assertThat(bench.node(2).y()).isEqualTo(52);
    }

    @Test
    void aFilteredNodeKeepsItsPlaceInTheOrder() {
        move(0, 0);
        bench.hide(1);
        move(0, 1);
        bench.model.setVisibleView(null);
        assertThat(read().nodes()).extracting(NetworkNode::id).containsExactly("1", "2", "0", "3");
        assertThat(bench.node(0).x()).isBetween(bench.node(2).x(), bench.node(3).x());
    }

    @Test
    void aNewNodeComesLastUntilItIsMoved() {
        move(0, 0);
        bench.edge(9, 0, false);
        assertThat(read().placed()).isEqualTo(4);
        move(4, 1);
        assertThat(read().nodes()).extracting(NetworkNode::id).containsExactly("0", "9", "1", "2", "3");
        assertThat(read().placed()).isEqualTo(5);
    }

    @Test
    void undoRefusesToOverwriteALaterChange() {
        Change change = move(0, 3);
        bench.node(1).setAttribute(Columns.DRAWING.position(), 99);
        assertThat(change.undo()).isFalse();
        assertThat(read().nodes()).extracting(NetworkNode::id).containsExactly("2", "3", "0", "1");
    }

    @Test
    void undoRefusesAfterADeletion() {
        Change change = move(0, 3);
        bench.graph.removeNode(bench.node(1));
        assertThat(change.undo()).isFalse();
    }

    @Test
    void theStyleIsSavedWithTheProject(@TempDir Path folder) throws IOException {
        PageStyle style = PageStyle.DEFAULT.withColour(2, Color.RED).withShown(1, false);
        StoredStyle.set(bench.workspace, style);
        bench.reopen(folder);
        assertThat(StoredStyle.of(bench.projects.getCurrentWorkspace())).isEqualTo(style);
    }
}
