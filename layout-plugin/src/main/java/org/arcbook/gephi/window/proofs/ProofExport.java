package org.arcbook.gephi.window.proofs;

import static org.arcbook.gephi.Bundles.PROOFS;

import java.awt.Component;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.rules.ProblemFile;
import org.arcbook.solver.api.Evidence;
import org.arcbook.solver.api.Monitor;
import org.arcbook.solver.api.Solver;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** Asks for a file, finds a run's evidence in the background, and writes it beside the graph that it is about. */
public final class ProofExport {
    private static final RequestProcessor THREAD = new RequestProcessor("Arcbook proof");
    /** The user stops it at the progress bar. */
    private static final Duration UNLIMITED = Duration.ofDays(365);

    private static @Nullable File folder;

    private ProofExport() {}

    /** A button that exports the proof of the run that it then gets. */
    public static JButton button(Supplier<Optional<FinishedRun>> run) {
        JButton button = new JButton(PROOFS.text("button"));
        button.setToolTipText(PROOFS.text("button.hint"));
        button.addActionListener(event -> run.get().ifPresent(proved -> ask(button.getTopLevelAncestor(), proved)));
        return button;
    }

    private static void ask(Component owner, FinishedRun run) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(PROOFS.text("button"));
        chooser.setFileFilter(new FileNameExtensionFilter(PROOFS.text("filter"), "zip"));
        chooser.setSelectedFile(new File("proof.zip"));
        if (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            Notices.desktop().attempt(() -> {
                Path proof =
                        Path.of(chooser.getSelectedFile().getAbsolutePath().replaceFirst("(?i)\\.zip$", "") + ".zip");
                if (mayWrite(owner, proof) && mayWrite(owner, ProblemFile.graphBeside(proof))) {
                    THREAD.execute(() -> Notices.desktop().attempt(() -> export(run, proof, Notices.desktop())));
                }
            });
        }
    }

    private static boolean mayWrite(Component owner, Path file) {
        return !Files.exists(file)
                || JOptionPane.showConfirmDialog(
                                owner,
                                PROOFS.text("replace", file.getFileName()),
                                PROOFS.text("button"),
                                JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION;
    }

    static void export(FinishedRun run, Path proof, Notices notices) {
        AtomicBoolean stopped = new AtomicBoolean();
        ProgressTicketProvider bars = Lookup.getDefault().lookup(ProgressTicketProvider.class);
        ProgressTicket bar =
                bars == null ? null : bars.createTicket(PROOFS.text("busy"), () -> !stopped.getAndSet(true));
        Progress.start(bar);
        try {
            // A folder that cannot be written shows before the time is spent.
            WholeFile.destination(proof);
            Evidence<SnapshotNode> evidence = Solver.prove(run.result(), UNLIMITED, new Monitor<>() {
                        @Override
                        public boolean isCancelled() {
                            return stopped.get();
                        }
                    })
                    .evidence()
                    .orElseThrow();
            if (stopped.get() && !evidence.isComplete()) {
                notices.done(PROOFS.text("stopped"), "");
            } else if (evidence.isEmpty()) {
                notices.refused(PROOFS.text("none", evidence.gap()));
            } else {
                write(evidence, run.snapshot(), proof, notices);
            }
        } catch (IOException e) {
            notices.refused(PROOFS.text("failed", proof, String.valueOf(e.getMessage())));
        } finally {
            Progress.finish(bar);
        }
    }

    private static void write(Evidence<SnapshotNode> evidence, Snapshot graph, Path proof, Notices notices)
            throws IOException {
        ProblemFile.writeWithGraph(proof, graph, part -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
                evidence.write(out, SnapshotNode::id);
            }
        });
        String news = PROOFS.text(
                "done", proof.getFileName(), ProblemFile.graphBeside(proof).getFileName());
        if (evidence.isComplete()) {
            notices.done(news, "");
        } else {
            notices.refused(PROOFS.text("partial", evidence.gap(), news));
        }
    }
}
