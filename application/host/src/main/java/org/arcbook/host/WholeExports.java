package org.arcbook.host;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.gephi.files.XmlExport;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.io.exporter.plugin.ExporterGraphML;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.io.exporter.spi.Exporter;
import org.gephi.io.exporter.spi.ExporterUI;
import org.gephi.io.exporter.spi.GraphExporter;
import org.gephi.project.api.Workspace;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;

/** Exports a graph whole or not at all. Gephi's controller writes straight over the target, and ignores failures. */
public final class WholeExports implements ExportController {
    private static final Logger EXPORTERS = Logger.getLogger("org.gephi.io.exporter.plugin");
    /** Outlasts the report of success that Gephi's dialog puts on the status line in any case. */
    private static final int STATUS_MILLISECONDS = 10_000;

    @Override
    public void exportFile(File file) {
        exportFile(file, getFileExporter(file));
    }

    @Override
    public void exportFile(File file, Workspace workspace) {
        Exporter exporter = getFileExporter(file);
        exporter.setWorkspace(workspace);
        exportFile(file, exporter);
    }

    /** Tells the user of a failure. */
    @Override
    public void exportFile(File file, Exporter exporter) {
        if (exporter.getWorkspace() == null) {
            exporter.setWorkspace(Saving.projects().getCurrentWorkspace());
        }
        try {
            List<String> warnings = new ArrayList<>();
            WholeFile.write(file.toPath(), part -> {
                if (exporter instanceof ExporterGEXF || exporter instanceof ExporterGraphML) {
                    warnings.addAll(writeXml(part, (GraphExporter) exporter));
                } else {
                    write(part, exporter);
                }
            });
            if (!warnings.isEmpty()) {
                Messages.show(
                        Messages.text("export.title"), String.join("\n", warnings), NotifyDescriptor.WARNING_MESSAGE);
            }
        } catch (CancellationException e) {
            abandon(file, exporter);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            abandon(file, exporter);
            Messages.show(
                    Messages.text("export.title"),
                    Messages.text("export.failed", file, Messages.cause(e)),
                    NotifyDescriptor.ERROR_MESSAGE);
        }
    }

    private static void abandon(File file, Exporter exporter) {
        FailedWrites.cleanUp(file, List.of(exporter.getWorkspace()));
        StatusDisplayer.getDefault()
                .setStatusText(Messages.text("export.abandoned", file.getName()), 1)
                .clear(STATUS_MILLISECONDS);
    }

    private static void write(Path part, Exporter exporter) throws IOException {
        try (OutputStream bytes = Files.newOutputStream(part);
                Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            if (exporter instanceof ByteExporter) {
                ((ByteExporter) exporter).setOutputStream(bytes);
            } else {
                ((CharacterExporter) exporter).setWriter(text);
            }
            execute(exporter);
        }
    }

    /** Gephi's dialog has chosen an exporter, but ours loses less. */
    private static List<String> writeXml(Path part, GraphExporter chosen) throws IOException {
        XmlExport export = new XmlExport(
                chosen.getWorkspace(),
                chosen.isExportVisible(),
                chosen instanceof ExporterGEXF ? "gexf" : "graphml",
                part);
        if (export.blankedValues() > 0) {
            throw new IOException(Messages.text("export.notXml"));
        }
        return export.warnings();
    }

    /** Most of Gephi's exporters only log what goes wrong. */
    private static void execute(Exporter exporter) throws IOException {
        AtomicReference<Throwable> logged = new AtomicReference<>();
        Handler listener = new Handler() {
            @Override
            public void publish(LogRecord record) {
                logged.compareAndSet(null, record.getThrown());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        EXPORTERS.addHandler(listener);
        EXPORTERS.setUseParentHandlers(false);
        try {
            if (!exporter.execute() && logged.get() == null) {
                throw new CancellationException();
            }
        } finally {
            EXPORTERS.setUseParentHandlers(true);
            EXPORTERS.removeHandler(listener);
        }
        if (logged.get() != null) {
            throw new IOException(logged.get());
        }
    }

    @Override
    public void exportWriter(Writer writer, CharacterExporter exporter) {
        gephis().exportWriter(writer, exporter);
    }

    @Override
    public void exportStream(OutputStream stream, ByteExporter exporter) {
        gephis().exportStream(stream, exporter);
    }

    @Override
    public Exporter getFileExporter(File file) {
        return gephis().getFileExporter(file);
    }

    @Override
    public Exporter getExporter(String name) {
        return gephis().getExporter(name);
    }

    @Override
    public ExporterUI getUI(Exporter exporter) {
        return gephis().getUI(exporter);
    }

    private static ExportController gephis() {
        return Lookup.getDefault().lookupAll(ExportController.class).stream()
                .filter(controller -> !(controller instanceof WholeExports))
                .findFirst()
                .orElseThrow();
    }
}
