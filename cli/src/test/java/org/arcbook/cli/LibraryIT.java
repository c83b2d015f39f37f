package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.drawing.api.Pictures;
import org.arcbook.formats.api.GraphFiles;
import org.arcbook.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes a Maven project of the text of docs/library.md, and runs it. The project has a local repository of its own, and
 * reads this build's in place of Maven Central.
 */
@Timeout(180)
class LibraryIT {
    private static final String VERSION = System.getProperty("arcbook.version");

    @TempDir
    Path project;

    @Test
    void theSolverAloneRunsTheFirstExample() throws Exception {
        List<String> classPath = compile(0, "Example");
        assertThat(classPath)
                .extracting(entry -> new File(entry).getName().replaceFirst("-\\d.*", ""))
                .containsExactlyInAnyOrder("classes", "solver-core", "jgrapht-core", "jheaps", "apfloat");
        assertThat(java(classPath, "Example")).isEqualToNormalizingNewlines(documented("text", 0));
    }

    @Test
    void theSecondExampleReadsAFileAndWritesAPicture() throws Exception {
        List<String> classPath = compile(1, "Draw");
        assertThat(java(classPath, "Draw", sample("word-ladder.gexf"), "words.svg"))
                .isEmpty();
        assertThat(project.resolve("words.svg")).content().contains("<svg", "<text", "<path");
        assertThat(java(classPath, "Draw", sample("k6.gml"), "k6.pdf")).isEmpty();
        assertThat(project.resolve("k6.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
    }

    private static String sample(String name) {
        return Path.of("../test-graphs/samples", name).toAbsolutePath().toString();
    }

    /** Builds the example with this number, from 0, and returns its class path. */
    private List<String> compile(int example, String mainClass) throws Exception {
        install("arcbook-parent", Path.of("../pom.xml"), "pom");
        Map<String, Class<?>> modules =
                Map.of("solver-core", Solver.class, "formats", GraphFiles.class, "drawing", Pictures.class);
        for (Map.Entry<String, Class<?>> module : modules.entrySet()) {
            install(module.getKey(), Path.of("..", module.getKey(), "pom.xml"), "pom");
            install(
                    module.getKey(),
                    Path.of(module.getValue()
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    "jar");
        }
        Files.writeString(
                project.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>build</id>"
                        + "<mirrorOf>*</mirrorOf><url>"
                        + Path.of(System.getProperty("arcbook.repository")).toUri()
                        + "</url></mirror></mirrors></settings>");
        Files.writeString(
                project.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>user</groupId><artifactId>user</artifactId>"
                        + "<version>1</version><dependencies>" + documented("xml", example)
                        + "</dependencies></project>");
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve(mainClass + ".java"),
                documented("java", example));

        String compiler =
                find("maven-compiler-plugin</artifactId>\\s*<version>(.+?)<", Files.readString(Path.of("../pom.xml")));
        String log = run(
                Path.of(System.getProperty("arcbook.maven"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn")
                        .toString(),
                "--batch-mode",
                "-X",
                "--settings=settings.xml",
                "--global-settings=settings.xml",
                "-Dmaven.compiler.release=11",
                "-Dmaven.repo.local=" + project.resolve("repository"),
                "org.apache.maven.plugins:maven-compiler-plugin:" + compiler + ":compile");

        return List.of(find("compilePath = \\[(.+?)]\\R", log).split(", "));
    }

    private String java(List<String> classPath, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, classPath)));
        command.addAll(List.of(arguments));
        return run(command.toArray(String[]::new));
    }

    private void install(String artifact, Path file, String type) throws IOException {
        Path folder = Files.createDirectories(project.resolve("repository/org/arcbook/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + "." + type));
    }

    private static String documented(String language, int example) throws IOException {
        return find(
                "(?s)(?:.*?```" + language + "\n(.+?)```){" + (example + 1) + "}",
                Files.readString(Path.of("../docs/library.md")));
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as(pattern).isTrue();
        return found.group(1);
    }

    private String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        // The user's options could name another local repository, or make Java print a notice.
        builder.environment().keySet().removeIf(name -> name.matches("MAVEN_.*|.*JAVA.*_OPTIONS"));
        builder.environment().put("MAVEN_SKIP_RC", "true");
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Path output = project.resolve("output.txt");
        Process process = builder.redirectOutput(output.toFile()).start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String said = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as(said).isZero();
        return said;
    }
}
