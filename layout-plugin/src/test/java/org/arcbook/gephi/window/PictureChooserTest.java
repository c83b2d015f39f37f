package org.arcbook.gephi.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arcbook.gephi.solving.Heard;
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
}
