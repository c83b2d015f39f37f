package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFlagsTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    /** A word with a dot is a path in the folder. */
    private int run(String line) {
        said.getBuffer().setLength(0);
        PrintWriter both = new PrintWriter(said, true);
        return Main.run(
                Arrays.stream(line.split(" "))
                        .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new),
                new Terminal(both, both, false),
                new Interruption());
    }

    @Test
    void flagsAndFieldsSettleADoubt() throws IOException {
        write("g.txt", "hero friend\nAnn Bo\nBo Cy");
        write("p.json", "{'graph': 'g.txt', 'header': false}");
        assertThat(run("solve g.txt")).isOne();
        assertThat(said.toString()).contains("Line 1", "--header or --no-header");
        for (String line : new String[] {
            "solve g.txt --header", "solve p.json --header", "draw g.txt --source hero --target friend -o g.svg"
        }) {
            assertThat(run(line)).as("%s", said).isZero();
            assertThat(said.toString()).contains("3 nodes, 2 edges");
        }
        for (String line : new String[] {"solve p.json", "solve g.txt --format adjlist"}) {
            assertThat(run(line)).as("%s", said).isZero();
            assertThat(said.toString()).contains("5 nodes, 3 edges");
        }
        assertThat(run("solve g.txt --source hero")).isOne();
        assertThat(said.toString()).contains("both the source and the target");
    }

    @Test
    void aRefusedJsonFileCostsNoOtherFile() throws IOException {
        write("g.txt", "a b");
        write("cut.json", "{'graph': 'g.txt', ");
        write("typo.json", "{'graph': 'g.txt', 'pgaes': []}");
        write("pairs.json", "[[1, 2], [2, 3]]");
        assertThat(run("solve cut.json typo.json gone.json pairs.json g.txt")).isOne();
        assertThat(said.toString())
                .containsSubsequence("not valid JSON", "pgaes", "no such file", "3 nodes, 2 edges", "2 nodes, 1 edge");
    }
}
