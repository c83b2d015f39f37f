package org.arcbook.gephi.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Originals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionsTest {
    private static final Note NOTE = new Note(1);

    private final Bench bench = new Bench().complete(4);

    private static Sections sections() {
        return Sections.of(Workspaces.current().orElseThrow());
    }

    /** Saves, changes Arcbook's entry in the archive, and opens that. Returns the entry as it was opened. */
    private String reopen(Path folder, UnaryOperator<String> change) throws IOException {
        Path file = Files.createTempFile(folder, "saved", ".gephi");
        String name = "Workspace_" + Workspaces.current().orElseThrow().getId() + "_arcbook_bytes";
        bench.projects.saveProject(bench.projects.getCurrentProject(), file.toFile());
        bench.projects.closeCurrentProject();
        String stored;
        try (FileSystem zip = FileSystems.newFileSystem(file, (ClassLoader) null)) {
            stored = change.apply(Files.readString(zip.getPath(name), StandardCharsets.ISO_8859_1));
            Files.writeString(zip.getPath(name), stored, StandardCharsets.ISO_8859_1);
        }
        bench.projects.openProject(file.toFile());
        assertThat(Bench.currentModel().getGraph().getEdgeCount()).isEqualTo(6);
        return stored;
    }

    @Test
    void aSectionSurvivesASaveAndALaterVersionReadsIt(@TempDir Path folder) throws IOException {
        sections().put(NOTE, "<ä>\n".repeat(30_000));
        bench.reopen(folder);
        assertThat(sections().get(new Note(2))).contains("<ä>\n".repeat(30_000));
        assertThat(sections().hasUnreadable(NOTE)).isFalse();
    }

    @Test
    void aNewerSectionIsWrittenBackBesideNewWork(@TempDir Path folder) throws IOException {
        sections().put(new Note(2), "later");
        String newer = reopen(folder, text -> text);
        assertThat(sections().get(NOTE)).isEmpty();
        assertThat(sections().hasUnreadable(NOTE)).isTrue();
        sections().put(NOTE, "now");
        assertThat(reopen(folder, text -> text)).contains(newer);
        assertThat(sections().get(NOTE)).contains("now");
    }

    @Test
    void damageIsWrittenBackUnchanged(@TempDir Path folder) throws IOException {
        sections().put(NOTE, "aaaaaaaaaaaa");
        String damaged = reopen(folder, text -> text.replace("YWFh", "YWFi") + "note \nÿ\0junk\r\nother 1 0 \n");
        assertThat(sections().get(NOTE)).isEmpty();
        assertThat(reopen(folder, text -> text)).isEqualTo(damaged);
    }

    @Test
    void workspacesAreFoundWhileASaveHoldsTheController() throws Exception {
        synchronized (bench.projects) {
            assertThat(CompletableFuture.supplyAsync(
                                    () -> Workspaces.holding(bench.model).equals(Workspaces.current())
                                            && Workspaces.current().isPresent())
                            .get(30, TimeUnit.SECONDS))
                    .isTrue();
        }
    }

    @Test
    void savingOrReadingOneSectionKeepsNobodyFromAnother(@TempDir Path folder) throws IOException {

        AtomicInteger answered = new AtomicInteger();
        Note slow = new Note(1, () -> {
            CompletableFuture.runAsync(
                            () -> Originals.exist(Workspaces.current().orElseThrow()))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join();
            answered.incrementAndGet();
        });
        sections().put(slow, "large");
        bench.reopen(folder);
        assertThat(sections().get(slow)).contains("large");
        assertThat(answered).hasValue(2);
    }

    @Test
    void aSectionThatRanOutOfMemoryIsReadNextTime(@TempDir Path folder) throws IOException {
        sections().put(NOTE, "large");
        bench.reopen(folder);
        Note starved = new Note(1, () -> {
            throw new OutOfMemoryError();
        });
        assertThatThrownBy(() -> sections().put(starved, "new")).isInstanceOf(OutOfMemoryError.class);
        assertThat(sections().get(NOTE)).contains("large");
    }

    private static final class Note implements Section<String> {
        private final int version;

        private final Runnable whileCoding;

        Note(int version) {
            this(version, () -> {});
        }

        Note(int version, Runnable whileCoding) {
            this.version = version;
            this.whileCoding = whileCoding;
        }

        @Override
        public String name() {
            return "note";
        }

        @Override
        public int version() {
            return version;
        }

        @Override
        public void write(String value, DataOutputStream out) throws IOException {
            whileCoding.run();
            Section.writeText(out, value);
        }

        @Override
        public String read(DataInputStream in, int storedVersion) throws IOException {
            whileCoding.run();
            return Section.readText(in);
        }
    }
}
