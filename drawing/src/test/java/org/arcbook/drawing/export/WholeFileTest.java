package org.arcbook.drawing.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    private static void write(Path target) throws IOException {
        WholeFile.write(target, part -> Files.writeString(part, "new"));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, part -> {
                    Files.writeString(part, "half");
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.svg");
    }

    @Test
    void aRefusalNamesItsCause() {
        assertThatThrownBy(() -> write(folder)).hasMessage("It is a folder.");
        assertThatThrownBy(() -> write(folder.resolve("none/a.svg"))).hasMessageEndingWith("none does not exist.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
        Path file = folder.resolve("a.svg");
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), Path.of("a.svg"));
        write(link);
        Files.setPosixFilePermissions(Files.writeString(file, "old"), PosixFilePermissions.fromString("rw-------"));
        write(link);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");

        Path circle = Files.createSymbolicLink(folder.resolve("circle.svg"), Path.of("circle.svg"));
        assertThatThrownBy(() -> write(circle)).hasMessageContaining("circle");
    }
}
