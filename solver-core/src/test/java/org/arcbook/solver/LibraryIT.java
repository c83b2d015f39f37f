package org.arcbook.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    void aSeparateProjectRunsTheDocumentedExample() throws Exception {
        install("arcbook-parent", Path.of("../pom.xml"), "pom");
        install("solver-core", Path.of("pom.xml"), "pom");
        install("solver-core", Path.of(System.getProperty("arcbook.jar")), "jar");
        Files.writeString(
                project.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>build</id>"
                        + "<mirrorOf>*</mirrorOf><url>"
                        + Path.of(System.getProperty("arcbook.repository")).toUri()
                        + "</url></mirror></mirrors></settings>");
        Files.writeString(
                project.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>user</groupId><artifactId>user</artifactId>"
                        + "<version>1</version><dependencies>" + documented("xml") + "</dependencies></project>");
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"), documented("java"));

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

        List<String> classPath = List.of(find("compilePath = \\[(.+?)]\\R", log).split(", "));
        assertThat(classPath)
                .extracting(entry -> new File(entry).getName().replaceFirst("-\\d.*", ""))
                .containsExactlyInAnyOrder(
                        "classes", "solver-core", "jgrapht-core", "jheaps", "apfloat", "org.ow2.sat4j.core");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(run(java, "-cp", String.join(File.pathSeparator, classPath), "Example"))
                .isEqualToNormalizingNewlines(documented("text"));
    }

    private void install(String artifact, Path file, String type) throws IOException {
        Path folder = Files.createDirectories(project.resolve("repository/org/arcbook/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + "." + type));
    }

    private static String documented(String language) throws IOException {
        return find("(?s)```" + language + "\n(.+?)```", Files.readString(Path.of("../docs/library.md")));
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
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }
}
