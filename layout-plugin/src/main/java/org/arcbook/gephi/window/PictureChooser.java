package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.plaf.basic.BasicFileChooserUI;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;

/** Asks for a file, and writes the view's whole picture to it in the background. */
final class PictureChooser {
    private final PagesView view;

    PictureChooser(PagesView view) {
        this.view = view;
    }

    /** What the view shows now, with a legend, and on white whatever the theme, since it is meant for paper. */
    static Supplier<Scene> pictureOf(PagesView view) {
        Diagram diagram = view.diagram();
        Projection projection = view.projection();
        PageStyle style = view.style();
        Look look = view.look();
        return () -> new SceneBuilder(diagram)
                .projection(projection)
                .style(style)
                .look(look)
                .build();
    }

    void export() {
        Workspaces.current().map(ExportTarget::of).ifPresent(target -> {
            SaveDialog dialog = new SaveDialog(target.propose());
            if (dialog.showSaveDialog(view) == JFileChooser.APPROVE_OPTION) {
                File file = dialog.chosen();
                target.remember(file);
                Supplier<Scene> picture = pictureOf(view);
                StatusDisplayer.getDefault().setStatusText(WINDOW.text("export.busy", file.getName()));
                RequestProcessor.getDefault().execute(() -> write(picture, file.toPath(), Notices.desktop()));
            }
        });
    }

    /** Keeps the name's extension in step with the chosen format, and stays open if a file is not to be replaced. */
    static final class SaveDialog extends JFileChooser {
        private static final long serialVersionUID = 1;

        SaveDialog(File proposed) {
            super(proposed.getParentFile());
            setDialogTitle(WINDOW.text("export.title"));
            setAcceptAllFileFilterUsed(false);
            for (PictureFormat format : PictureFormat.values()) {
                String extension = ExportTarget.extensionOf(format);
                String name = format == PictureFormat.TEX ? WINDOW.text("export.tikz") : format.name();
                FileFilter filter = new FileNameExtensionFilter(name + " (*." + extension + ")", extension);
                addChoosableFileFilter(filter);
                if (filter.accept(proposed)) {
                    setFileFilter(filter);
                }
            }
            setSelectedFile(proposed);
            addPropertyChangeListener(FILE_FILTER_CHANGED_PROPERTY, event -> {
                String typed =
                        getUI() instanceof BasicFileChooserUI ? ((BasicFileChooserUI) getUI()).getFileName() : null;
                String name =
                        ExportTarget.named(typed == null || typed.isBlank() ? proposed.getName() : typed, format());
                setSelectedFile(new File(name).isAbsolute() ? new File(name) : new File(getCurrentDirectory(), name));
            });
        }

        private PictureFormat format() {
            return PictureFormat.values()[
                    Math.max(0, Arrays.asList(getChoosableFileFilters()).indexOf(getFileFilter()))];
        }

        /** An extension that was typed counts for more than the list of formats. */
        File chosen() {
            String path = getSelectedFile().getPath();
            return new File(ExportTarget.formatOf(path).isPresent() ? path : ExportTarget.named(path, format()));
        }

        @Override
        public void approveSelection() {
            if (!chosen().exists()
                    || JOptionPane.showConfirmDialog(
                                    this,
                                    WINDOW.text("export.replace", chosen().getName()),
                                    WINDOW.text("export.title"),
                                    JOptionPane.YES_NO_OPTION)
                            == JOptionPane.YES_OPTION) {
                super.approveSelection();
            }
        }
    }

    static void write(Supplier<Scene> picture, Path file, Notices notices) {
        try {
            PictureFormat format = PictureFormat.of(file).orElseThrow();
            Scene scene = picture.get();
            format.write(scene, file);
            StatusDisplayer.getDefault().setStatusText(WINDOW.text("export.done", file));
            format.fontWarning(scene).ifPresent(notices::refused);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            StatusDisplayer.getDefault().setStatusText("");
            String cause =
                    failure instanceof IOException ? String.valueOf(failure.getMessage()) : Notices.explain(failure);
            notices.refused(WINDOW.text("export.failed", file, cause));
        }
    }
}
