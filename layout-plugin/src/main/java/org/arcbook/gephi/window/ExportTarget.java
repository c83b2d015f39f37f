package org.arcbook.gephi.window;

import java.io.File;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.filechooser.FileSystemView;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbPreferences;

/** The file that Export proposes for a workspace's picture. */
final class ExportTarget {
    private static final String FOLDER = "export.folder";
    private static final String FORMAT = "export.format";
    private static final int LONGEST_NAME = 60;

    private final Workspace workspace;
    private @Nullable File last;

    private ExportTarget(Workspace workspace) {
        this.workspace = workspace;
    }

    static ExportTarget of(Workspace workspace) {
        return Workspaces.attached(workspace, ExportTarget.class, () -> new ExportTarget(workspace));
    }

    static Preferences preferences() {
        return NbPreferences.forModule(ExportTarget.class);
    }

    static String extensionOf(PictureFormat format) {
        return format.name().toLowerCase(Locale.ROOT);
    }

    static Optional<PictureFormat> formatOf(String name) {
        return Arrays.stream(PictureFormat.values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + extensionOf(format)))
                .findFirst();
    }

    /** The name with this format's extension, in place of another format's. */
    static String named(String name, PictureFormat format) {
        String stem = formatOf(name).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name;
        return stem + "." + extensionOf(format);
    }

    /** The workspace's last picture, or else a file that does not exist yet, in the format used last. */
    File propose() {
        if (last != null) {
            return last;
        }
        File folder = folder();
        PictureFormat format = formatOf("." + preferences().get(FORMAT, "")).orElse(PictureFormat.PDF);
        File file = new File(folder, named(stem(), format));
        for (int number = 2; file.exists(); number++) {
            file = new File(folder, named(stem() + "-" + number, format));
        }
        return file;
    }

    void remember(File file) {
        last = file.getAbsoluteFile();
        preferences().put(FOLDER, last.getParent());
        formatOf(file.getName()).ifPresent(format -> preferences().put(FORMAT, extensionOf(format)));
    }

    private Optional<File> projectFile() {
        return Optional.ofNullable(workspace.getProject().getFile()).map(File::getAbsoluteFile);
    }

    /** Gephi names a workspace after the file that it came from, and numbers the others. */
    private String stem() {
        String name = workspace.getName();
        if (name.matches("Workspace \\d+")) {
            name = projectFile().map(File::getName).orElse("");
        }
        String safe = name.replaceFirst("(?i)\\.(gephi|gexf|graphml|gml|dot|gv|csv|tsv|txt|net|json)(\\.gz)?$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-")
                .replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1")
                .replaceAll("^-|-$", "");
        return safe.isEmpty() ? "pages" : safe;
    }

    /** A workspace knows its source by name only. Gephi's Open dialog has stored where that was. */
    private File folder() {
        Optional<File> source = Optional.ofNullable(
                        NbPreferences.root().node("org/gephi/desktop/project").get("OpenFile_Last_Path", null))
                .map(File::new)
                .filter(opened -> opened.getName().equals(workspace.getSource()));
        return Stream.of(
                        projectFile().map(File::getParentFile),
                        source.map(File::getParentFile),
                        Optional.ofNullable(preferences().get(FOLDER, null)).map(File::new))
                .flatMap(Optional::stream)
                .filter(folder -> folder.isDirectory() && folder.canWrite())
                .findFirst()
                .orElseGet(FileSystemView.getFileSystemView()::getDefaultDirectory);
    }
}
