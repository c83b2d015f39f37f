package org.arcbook.formats.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarCodeTest {
    private static final String HEADER = ">>planar_code<<";
    private static final String TRIANGLE = "\3\2\3\0\3\1\0\1\2\0";

    private static InputStream stream(String bytes) {
        return new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, true",
        "'', 2, true",
        "'', 2, false",
        "' le', 2, false",
        "' be', 2, true",
        "'', 4, true",
        "'', 4, false",
        "' le', 4, false"
    })
    void seededGraphsComeBack(String mark, int width, boolean bigEndian) throws IOException {
        Random random = new Random(width);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<List<String>> written = new ArrayList<>();
        List<Integer> sizes = width == 1 ? List.of(1, 10, 13, 62, 255) : List.of(256, 257, 4, 512, 513, 300, 1025);
        for (int count : sizes) {
            file.writeBytes((">>planar_code" + mark + "<<").getBytes(StandardCharsets.US_ASCII));
            List<List<Integer>> lists =
                    Stream.generate(() -> new ArrayList<Integer>()).limit(count).collect(Collectors.toList());
            List<String> edges = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int one = 1 + random.nextInt(count);
                int other = 1 + random.nextInt(count);
                lists.get(one - 1).add(other);
                lists.get(other - 1).add(one);
                edges.add(Math.min(one, other) + "-" + Math.max(one, other));
            }
            written.add(edges);
            file.writeBytes(new byte[width - 1]);
            lists.forEach(list -> list.add(0));
            Stream.concat(Stream.of(count), lists.stream().flatMap(List::stream))
                    .forEach(number -> {
                        for (int i = 0; i < width; i++) {
                            file.write(number >> (8 * (bigEndian ? width - 1 - i : i)));
                        }
                    });
        }

        try (GraphsInFile graphs = GraphsInFile.open("in", new ByteArrayInputStream(file.toByteArray()))) {
            for (int i = 0; i < sizes.size(); i++) {
                GraphFile read = graphs.next().read();
                assertThat(read.nodeCount()).isEqualTo(sizes.get(i));
                assertThat(read.network().edges().stream().map(edge -> edge.source() + "-" + edge.target()))
                        .containsExactlyInAnyOrderElementsOf(written.get(i));
            }
            assertThat(graphs.next()).isNull();
        }
    }

    @Test
    void aGraphDoesNotWaitForTheNext() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("This would block.");
            }

            @Override
            public int read(byte[] bytes, int from, int count) {
                return read();
            }
        };
        try (GraphsInFile graphs =
                GraphsInFile.open("in", new SequenceInputStream(stream(HEADER + TRIANGLE), silent))) {
            assertThat(Samples.shape(graphs.next().read())).isEqualTo("1 2 3: 1-2 1-3 2-3");
        }
    }

    @Test
    void theExtensionStandsInForTheHeader(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("g.pc"), stream(TRIANGLE).readAllBytes());
        assertThat(GraphFile.read(file).edgeCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "3 2 3 0 3, cut short",
        "2 3 0 1 0, node 3 of 2",
        "2 2 0 0, does not list",
        "1 1 0, one end of a loop",
        "0 0 0 255 255 255 255, limit"
    })
    void damageEndsTheFileAfterTheGraphsBeforeIt(String bytes, String cause) throws IOException {
        String damaged = Stream.of(bytes.split(" "))
                .map(number -> Character.toString(Integer.parseInt(number)))
                .collect(Collectors.joining());
        try (GraphsInFile graphs = GraphsInFile.open("in", stream(HEADER + TRIANGLE + damaged))) {
            assertThat(graphs.next().read().edgeCount()).isEqualTo(3);
            assertThatThrownBy(graphs.next()::read)
                    .hasMessageStartingWith("in#2")
                    .hasMessageContaining(cause);
            assertThat(graphs.next()).isNull();
        }
    }
}
