package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.window.view.PagesView;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;

/** Asks for a file, and writes the view's whole picture to it in the background. */
final class PictureChooser {
    private final PagesView view;
    private @Nullable JFileChooser chooser;

    PictureChooser(PagesView view) {
        this.view = view;
    }

    /** What the view shows now, with a legend, and on white whatever the theme, since it is meant for paper. */
    static Supplier<Scene> pictureOf(PagesView view) {
        Diagram diagram = view.diagram();
        Projection projection = view.projection();
        PageStyle style = view.style();
        return () ->
                new SceneBuilder(diagram).projection(projection).style(style).build();
    }

    void export() {
        if (chooser == null) {
            chooser = newChooser();
        }
        if (chooser.showSaveDialog(view) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        File typed = chooser.getSelectedFile();
        String extension = ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0];
        File file = PictureFormat.of(typed.toPath()).isPresent() ? typed : new File(typed + "." + extension);
        if (!file.exists()
                || JOptionPane.showConfirmDialog(
                                view,
                                WINDOW.text("export.replace", file.getName()),
                                WINDOW.text("export.title"),
                                JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION) {
            Supplier<Scene> picture = pictureOf(view);
            StatusDisplayer.getDefault().setStatusText(WINDOW.text("export.busy", file.getName()));
            RequestProcessor.getDefault().execute(() -> write(picture, file.toPath(), Notices.desktop()));
        }
    }

    private static JFileChooser newChooser() {
        JFileChooser chooser = new JFileChooser();
        chooser.setDialogTitle(WINDOW.text("export.title"));
        chooser.setAcceptAllFileFilterUsed(false);
        for (PictureFormat format : PictureFormat.values()) {
            String extension = format.name().toLowerCase(Locale.ROOT);
            String name = extension.equals("tex") ? WINDOW.text("export.tikz") : format.name();
            chooser.addChoosableFileFilter(new FileNameExtensionFilter(name + " (*." + extension + ")", extension));
        }
        chooser.setSelectedFile(new File("pages"));
        return chooser;
    }

    static void write(Supplier<Scene> picture, Path file, Notices notices) {
        try {
            PictureFormat.of(file).orElseThrow().write(picture.get(), file);
            StatusDisplayer.getDefault().setStatusText(WINDOW.text("export.done", file));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            StatusDisplayer.getDefault().setStatusText("");
            String cause =
                    failure instanceof IOException ? String.valueOf(failure.getMessage()) : Notices.explain(failure);
            notices.refused(WINDOW.text("export.failed", file, cause));
        }
    }
}
