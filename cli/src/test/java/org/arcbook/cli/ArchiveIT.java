package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packed archive as a user would: outside the checkout, with a space in its path and a Turkish locale. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It starts the Unix launcher.")
@Timeout(120)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = folder.resolve("my tools");
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of(System.getProperty("arcbook.archive"))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = home.resolve(entry.getName().split("/", 2)[1]);
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        assertThat(home.resolve("bin/arcbook").toFile().setExecutable(true)).isTrue();
    }

    /** A shell script, in which $ARCBOOK is the launcher. It travels as UTF-8, whatever this JVM's locale is. */
    private static Process shell(Path directory, String script) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
        ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString())
                .directory(directory.toFile())
                .redirectErrorStream(true);
        builder.environment().put("ARCBOOK", home.resolve("bin/arcbook").toString());
        builder.environment().put("ARCBOOK_OPTS", "-Duser.language=tr -Duser.country=TR");
        return builder.start();
    }

    private static Process start(String arguments) throws IOException {
        return shell(home.resolve("samples"), "exec \"$ARCBOOK\" " + arguments);
    }

    private static String run(Path directory, int exitCode, String... lines) throws Exception {
        Process process = shell(directory, String.join("\n", lines));
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(exitCode);
        return said;
    }

    @Test
    void runsThroughALinkFromAFolderWithAnyName(@TempDir Path work) throws Exception {
        String said = run(
                work,
                0,
                // Not every JVM could delete these names.
                "trap 'rm -rf ./*' EXIT",
                "mkdir -p 'Büro İş/bin' links",
                "cp \"$ARCBOOK\" 'Büro İş/bin'",
                "ln -s \"${ARCBOOK%/bin/*}/lib\" 'Büro İş/lib'",
                "ln -s '../Büro İş/bin/arcbook' links/ab",
                "echo 'İzmir Köln' > 'ağ ü.txt'",
                "export HOME=\"$PWD/missing/home\"",
                "LC_ALL=C links/ab solve 'ağ ü.txt' -o 'ç 1.svg'",
                "LC_ALL=xx_XX.UTF-8 links/ab solve 'ağ ü.txt' -o 'ç 2.svg'",
                "test -s 'ç 1.svg' -a -s 'ç 2.svg'");
        assertThat(said).contains("ağ ü.txt: 2 nodes", "İzmir", "Wrote ç 2.svg").doesNotContain("arcbook:");
    }

    @Test
    void writesTheSameInEveryLocale(@TempDir Path work) throws Exception {
        Files.writeString(work.resolve("graph.CSV"), "ID,SOURCE,TARGET,WEIGHT\n1,I,i,1.5\n2,i,j,2.25\n3,j,I,1\n");
        for (String locale : List.of("en_US", "de_DE", "tr_TR")) {
            String said = run(
                    work,
                    0,
                    "ARCBOOK_OPTS='-Duser.language=" + locale.replace("_", " -Duser.country=") + "'",
                    "\"$ARCBOOK\" solve graph.CSV -t 2.5 --threads 1 --json -o L.svg -o L.tex -o L.graphml"
                            .replace("L.", locale + "."));
            assertThat(said).contains("\"status\":\"optimal\"").containsPattern("\"seconds\":\\d+\\.\\d+,");
            for (String format : List.of(".svg", ".tex", ".graphml")) {
                assertThat(work.resolve(locale + format)).hasSameBinaryContentAs(work.resolve("en_US" + format));
            }
        }
        assertThat(work.resolve("de_DE.graphml")).content().contains(">2.25<");
    }

    @Test
    void saysWhenJavaIsMissingOrTooOld(@TempDir Path java) throws Exception {
        String command = "JAVA_HOME=\"$PWD\" \"$ARCBOOK\" --version";
        assertThat(run(java, 70, command)).contains("was not found", "Java 11 or newer");

        Files.writeString(java.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");
        Files.writeString(
                Files.createDirectory(java.resolve("bin")).resolve("java"),
                "#!/bin/sh\necho \"Unrecognized option: $1\" >&2\nexit 1\n");
        assertThat(run(java, 70, "chmod +x bin/java", command))
                .contains("too old", "Java 11 or newer")
                .doesNotContain("Unrecognized");
    }

    @Test
    void theCommandsOfItsReadmeRun() throws Exception {
        String[] commands = Files.readAllLines(home.resolve("README.md")).stream()
                .filter(line -> line.startsWith("    bin/arcbook"))
                .toArray(String[]::new);
        assertThat(run(home, 0, commands)).contains("Wrote book.svg", "8 nodes", "Usage: arcbook");
    }

    @Test
    void holdsOnlyThePartOfColtThatAnyoneMayUse() throws IOException {
        assertThat(home.resolve("lib").toFile().list((parent, name) -> name.startsWith("colt")))
                .containsExactly("colt.jar");
        try (ZipFile colt = new ZipFile(home.resolve("lib/colt.jar").toFile())) {
            assertThat(colt.stream().map(ZipEntry::getName)).allMatch(name -> name.matches("(cern|META-INF)/.*"));
        }
    }

    @Test
    void readsAndWritesEachFormat() throws Exception {
        Files.writeString(home.resolve("samples/pair.net"), "*Vertices 2\n*Edges\n1 2\n");
        Process process = start(
                "solve goldner-harary.gexf k6.gml petersen.graphml cube.csv pair.net -t 0.5"
                        + " -o ../{name}.svg -o ../{name}.pdf -o ../{name}.png -o ../{name}.tex -o ../{name}.gexf -o ../{name}.graphml -o ../{name}.gephi");
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).doesNotContain("arcbook:", "\tat ").containsPattern("\\d\\.\\d\\d s");
        for (String format : List.of("svg", "pdf", "png", "tex", "gexf", "graphml", "gephi")) {
            assertThat(home.resolve("k6." + format)).isNotEmptyFile();
        }
    }

    @Test
    void aSignalStillGivesTheBestLayoutSoFar() throws Exception {
        Files.writeString(
                home.resolve("samples/hard.txt"),
                IntStream.range(0, 900)
                        .mapToObj(i -> i % 211 + " " + (i * i + 3 * i) % 199 + " 1")
                        .collect(Collectors.joining("\n")));
        Process process = start("solve hard.txt -t 600 -o hard.png -o hard.pdf -o hard.svg -o hard.gexf -o hard.gephi");
        try (BufferedReader said =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            // The warning about the third column shows that the file has been read.
            assertThat(said.readLine()).contains("warning");
            Thread.sleep(1500);
            process.toHandle().destroy();
            assertThat(said.lines().collect(Collectors.joining("\n")))
                    .contains("Book thickness", "Wrote hard.png", "Wrote hard.gephi");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void everyBundledLibraryIsInTheLicenceList() throws IOException {
        String list = Files.readString(home.resolve("THIRD-PARTY.md"));
        assertThat(Pattern.compile("`(licenses/.+?)`").matcher(list).results())
                .isNotEmpty()
                .allSatisfy(text -> assertThat(home.resolve(text.group(1))).isNotEmptyFile());
        assertThat(home.resolve("lib").toFile().list())
                .extracting(jar -> jar.replaceFirst("(-\\d|-RELEASE|\\.jar).*", ""))
                .filteredOn(name -> !Set.of(
                                "cli", "drawing", "formats", "layout-plugin", "solver-core", "test-graphs", "verifier")
                        .contains(name))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(list).contains("`" + name + "`"));
    }
}
