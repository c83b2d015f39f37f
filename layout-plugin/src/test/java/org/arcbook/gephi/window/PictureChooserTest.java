package org.arcbook.gephi.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.window.view.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureChooserTest {
    @Test
    void runningOutOfMemoryIsSaidAndTheOldFileStays(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pages.svg"), "old");
        Heard heard = new Heard();
        PictureChooser.write(
                () -> {
                    throw new OutOfMemoryError();
                },
                file,
                heard);
        assertThat(heard.refusals).singleElement().asString().contains("pages.svg", "ran out of memory");
        assertThat(file).hasContent("old");
    }

    @Test
    void eachWorkspaceProposesItsOwnNameAndNoOtherPicturesFile(@TempDir Path folder) throws Exception {
        Bench first = new Bench();
        first.projects.renameWorkspace(first.workspace, "power");
        File exported = Files.createFile(folder.resolve("power.png")).toFile();
        ExportTarget.of(first.workspace).remember(exported);
        try {
            assertThat(ExportTarget.of(first.workspace).propose()).isEqualTo(exported);
            first.projects.closeCurrentProject();

            Bench next = new Bench();
            ExportTarget target = ExportTarget.of(next.workspace);
            next.projects.renameWorkspace(next.workspace, "../Two Words: 1/2.gexf");
            assertThat(target.propose().toPath().getParent()).isEqualTo(folder);
            assertThat(target.propose()).hasName("Two-Words-1-2.png");
            next.projects.renameWorkspace(next.workspace, "power");
            assertThat(target.propose()).hasName("power-2.png");

            next.projects.renameWorkspace(next.workspace, "Workspace 1");
            File project = next.save(Files.createDirectory(folder.resolve("paper")));
            assertThat(target.propose()).isEqualTo(new File(project.getParentFile(), "saved.png"));
        } finally {
            ExportTarget.preferences().remove("export.folder");
            ExportTarget.preferences().remove("export.format");
        }
    }

    @Test
    void theExtensionFollowsTheFormat(@TempDir Path folder) throws Exception {
        PictureChooser.SaveDialog dialog = Screen.ask(
                () -> new PictureChooser.SaveDialog(folder.resolve("v1.2.pdf").toFile()));
        assertThat(dialog.getFileFilter().getDescription()).startsWith("PDF");
        SwingUtilities.invokeAndWait(() -> dialog.setFileFilter(dialog.getChoosableFileFilters()[0]));
        assertThat(dialog.chosen()).isEqualTo(folder.resolve("v1.2.svg").toFile());
        SwingUtilities.invokeAndWait(
                () -> dialog.setSelectedFile(folder.resolve("bare").toFile()));
        assertThat(dialog.chosen()).hasName("bare.svg");
    }
}
