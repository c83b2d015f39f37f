package org.arcbook.gephi.window.ruleeditor;

import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.gephi.datalab.api.datatables.DataTablesEventListener;
import org.gephi.graph.api.Element;

/** Notes in which order the Data Laboratory's rows were picked. Gephi hands them over in the table's order. */
public final class ClickOrder implements Runnable {
    private static final AtomicReference<Elements> PICKED = new AtomicReference<>(Elements.NONE);

    /** Starts listening. */
    @Override
    public void run() {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(ClickOrder::hear, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
    }

    private static void hear(AWTEvent event) {
        boolean picks = event.getID() == MouseEvent.MOUSE_RELEASED || event.getID() == KeyEvent.KEY_RELEASED;
        if (picks && event.getSource() instanceof JTable) {
            DataTablesEventListener tables = (DataTablesEventListener)
                    SwingUtilities.getAncestorOfClass(DataTablesEventListener.class, (JTable) event.getSource());
            if (tables != null) {
                Element[] none = {};
                boolean ofEdges = tables.isEdgeTableMode();
                set(of(
                        ofEdges ? none : tables.getNodeTableSelection(),
                        ofEdges ? tables.getEdgeTableSelection() : none));
            }
        }
    }

    static void set(Elements selection) {
        PICKED.set(selection);
    }

    /** These rows, those that were picked earlier first. */
    static Elements of(Element[] nodes, Element[] edges) {
        return Objects.requireNonNull(PICKED.get()).becoming(new Elements(ids(nodes), ids(edges)));
    }

    private static List<String> ids(Element[] rows) {
        return Arrays.stream(rows).map(WorkspaceNetwork::idOf).collect(Collectors.toList());
    }
}
