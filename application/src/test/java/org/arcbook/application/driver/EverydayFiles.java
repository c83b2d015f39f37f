package org.arcbook.application.driver;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.io.File;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JTable;
import javax.swing.JToolTip;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.plugin.ExporterSpreadsheet;
import org.gephi.project.api.Workspace;
import org.netbeans.swing.tabcontrol.TabDisplayer;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;

/** The script for a graph with markup and formulas as its words, and for files with many graphs. */
final class EverydayFiles {
    private final Properties seen;

    EverydayFiles(Properties seen) {
        this.seen = seen;
    }

    void play() throws Exception {
        awaitWorkspace(".gexf");
        lookForMarkup();
        exportAndReadBack();
        failToExport();
        chooseGraphs();
        Screen.open("doctype.gephi");
        see("doctype", Screen.message());
        see(
                "workspaces",
                Driver.projects().getCurrentProject().getWorkspaces().stream().map(Workspace::getName));
    }

    private void lookForMarkup() throws Exception {
        Screen.press("Data Laboratory");
        JTable table = Screen.showing("the node table", JTable.class, found -> found.getRowCount() > 0);
        int last = Screen.ask(table::getColumnCount) - 1;
        see("cell", Screen.ask(() -> shown(table.prepareRenderer(table.getCellRenderer(0, last), 0, last))));
        see(
                "header",
                Screen.ask(() -> shown(table.getTableHeader()
                        .getDefaultRenderer()
                        .getTableCellRendererComponent(table, table.getColumnName(last), false, false, -1, last))));
        see("tooltip", Screen.ask(() -> {
            JToolTip tip = table.createToolTip();
            tip.setTipText(table.getColumnName(last));
            return shown(tip);
        }));
        see(
                "tab",
                Screen.ask(() -> Screen.inside(Screen.frame(), TabDisplayer.class)
                        .map(tabs -> tabs.getModel().getTab(0).getText())
                        .filter(text -> text.endsWith(".gexf"))
                        .findFirst()
                        .orElseThrow()));
        JMenu recent = (JMenu) Screen.item("File", "Open Recent");
        see("recent", Screen.ask(() -> shown(recent.getItem(0))));

        Screen.press("Search/Replace");
        Screen.type(Screen.field(), "img");
        Screen.press("Find next");
        JEditorPane result = Screen.showing(
                "a hit", JEditorPane.class, pane -> pane.getText().contains("img"));
        see(
                "search",
                Screen.ask(() ->
                        result.getDocument().getText(0, result.getDocument().getLength())));
        Screen.dismiss("Find next");

        see(
                "explanation",
                Screen.ask(() -> shown(new JLabel(NbBundle.getBundle("org.gephi.desktop.datalab.general.actions.Bundle")
                        .getString("MergeColumnsUI.description.text")))));
    }

    private static String shown(Component component) {
        return ((JComponent) component).getClientProperty(BasicHTML.propertyKey) == null ? "text" : "markup";
    }

    private void exportAndReadBack() throws Exception {
        Screen.press("Export table");
        export("Spreadsheet", "nodes.csv");
        for (String format : List.of("Spreadsheet", "CSV")) {
            Screen.choose("File", "Export Graph");
            export(format, format + ".csv");
        }
        for (String file : List.of("Spreadsheet.csv", "CSV.csv")) {
            Screen.open(file);
            Node[] nodes = awaitWorkspace(file)
                    .getLookup()
                    .lookup(GraphModel.class)
                    .getGraph()
                    .getNodes()
                    .toArray();
            see(file, Arrays.stream(nodes).map(Node::getId));
        }
    }

    private static void export(String format, String name) throws Exception {
        JFileChooser chooser = Screen.showing("a file chooser", JFileChooser.class, any -> true);
        SwingUtilities.invokeAndWait(() -> Arrays.stream(chooser.getChoosableFileFilters())
                .filter(filter -> filter.getDescription().startsWith(format))
                .forEach(chooser::setFileFilter));
        File file = new File(name).getAbsoluteFile();
        Screen.pick(file);
        Screen.await(name, () -> file.length() > 0);
    }

    /** The exporter fails at the first weight, only logs that, and keeps a lock that would stop the next file. */
    private void failToExport() throws Exception {
        ExportController exports = Lookup.getDefault().lookup(ExportController.class);
        ExporterSpreadsheet exporter = (ExporterSpreadsheet) exports.getExporter("Spreadsheet");
        exporter.setNumberFormat(new DecimalFormat() {
            private static final long serialVersionUID = 1;

            @Override
            public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
                throw new IllegalStateException("It broke halfway.");
            }
        });
        exports.exportFile(new File("earlier.csv").getAbsoluteFile(), exporter);
        see("failed export", Screen.message());

        Graph graph = Driver.graph();
        for (String format : List.of("gexf", "graphml")) {
            graph.getNode("=1+1").setLabel("plain");
            exports.exportFile(new File("good." + format).getAbsoluteFile());
            graph.getNode("=1+1").setLabel("bell\u0007");
            exports.exportFile(new File("bad." + format).getAbsoluteFile());
            see(format, Screen.message());
        }
    }

    private void chooseGraphs() throws Exception {
        Screen.open("three.g6");
        JTable graphs = measuredGraphs();
        see(
                "listed",
                Screen.ask(() -> IntStream.range(0, graphs.getColumnCount())
                        .mapToObj(column -> graphs.getValueAt(1, column))
                        .collect(Collectors.toList())));
        SwingUtilities.invokeLater(() -> {
            graphs.changeSelection(1, 1, false, false);
            Rectangle cell = graphs.getCellRect(1, 1, false);
            graphs.dispatchEvent(new MouseEvent(
                    graphs, MouseEvent.MOUSE_CLICKED, 0, 0, cell.x, cell.y, 2, false, MouseEvent.BUTTON1));
        });
        awaitWorkspace("C~");
        see("size of the chosen", Driver.size());

        Screen.open("three.g6");
        measuredGraphs();
        Screen.press("Cancel");

        Screen.open("set.zip");
        SwingUtilities.invokeLater(measuredGraphs()::selectAll);
        Screen.press("Open");
        see("report", Screen.message());
    }

    private static JTable measuredGraphs() throws Exception {
        return Screen.showing(
                "the list of graphs",
                JTable.class,
                table -> table.getTopLevelAncestor() instanceof Dialog
                        && table.getColumnName(table.getColumnCount() - 1).equals("Edges")
                        && !"".equals(table.getValueAt(table.getRowCount() - 1, table.getColumnCount() - 1)));
    }

    /** A workspace gets its name when it is full. */
    static Workspace awaitWorkspace(String endOfName) throws Exception {
        Screen.await(
                endOfName,
                () -> Driver.projects().getCurrentWorkspace().getName().endsWith(endOfName));
        return Driver.projects().getCurrentWorkspace();
    }

    private void see(String name, Stream<?> values) {
        see(name, values.map(String::valueOf).collect(Collectors.joining(" | ")));
    }

    private void see(String name, Object value) {
        seen.setProperty(name, String.valueOf(value));
    }
}
