package org.arcbook.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Checks the file that users install. */
class NbmIT {
    private static final int JAVA_11 = 55;

    @Test
    void noClassIsNewerThanJava11() throws IOException {
        Map<String, Integer> versions = new TreeMap<>();
        try (InputStream in = Files.newInputStream(Path.of(System.getProperty("nbm")))) {
            collect(new ZipInputStream(in), versions);
        }
        assertThat(versions)
                .containsKeys(
                        "org/arcbook/gephi/layout/LinearLayout.class",
                        "org/arcbook/solver/api/Solver.class",
                        "org/jgrapht/Graph.class");
        assertThat(versions)
                .allSatisfy((name, version) -> assertThat(version).as(name).isLessThanOrEqualTo(JAVA_11));
    }

    @Test
    void hasWhatThePluginPortalAsksFor() throws IOException {
        try (ZipFile nbm = new ZipFile(System.getProperty("nbm"))) {
            byte[] info = nbm.getInputStream(nbm.getEntry("Info/info.xml")).readAllBytes();
            assertThat(new String(info, StandardCharsets.UTF_8))
                    .contains(
                            "codenamebase=\"org.arcbook.gephi\"",
                            "moduleauthor=\"The Arcbook authors\"",
                            "OpenIDE-Module-Name=\"Arcbook\"",
                            "Display-Category=\"Layout\"",
                            "Short-Description=",
                            "Long-Description=",
                            "Apache License");
        }
    }

    @Test
    void carriesTheLicencesOfWhatItBundles() throws IOException {
        try (ZipFile nbm = new ZipFile(System.getProperty("nbm"))) {
            assertThat(nbm.stream().map(entry -> entry.getName().replace("netbeans/docs/arcbook/", "")))
                    .contains(
                            "LICENSE",
                            "NOTICE",
                            "THIRD-PARTY.md",
                            "licenses/LGPL-2.1.txt",
                            "licenses/Apfloat.txt",
                            "licenses/Sat4j-MiniSat.txt");
        }
    }

    /** The portal reads these from the sources, not from the NBM. */
    @Test
    void hasWhatThePluginPortalShows() throws IOException {
        assertThat(Path.of("pom.xml")).content().contains("<licenseName>", "<author>");
        assertThat(Path.of("README.md")).isNotEmptyFile();
        assertThat(Path.of("src/img")).isDirectoryContaining("glob:**.png");
        assertThat(Path.of("src/img").toFile().list()).noneMatch(name -> name.contains(" "));
    }

    @Test
    void bundlesExactlyTheLibrariesThatItLists() throws IOException {
        String list = Files.readString(Path.of("../THIRD-PARTY.md")).split("(?m)^## ")[1];
        try (ZipFile nbm = new ZipFile(System.getProperty("nbm"))) {
            assertThat(nbm.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches(".*/ext/.*\\.jar") && !name.contains("/org-arcbook/"))
                            .map(name -> name.replaceAll(".*/|\\.jar", "")))
                    .containsExactlyInAnyOrderElementsOf(Pattern.compile("`(.+?)`")
                            .matcher(list)
                            .results()
                            .map(jar -> jar.group(1))
                            .collect(Collectors.toList()));
        }
    }

    private static void collect(ZipInputStream zip, Map<String, Integer> versions) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().endsWith(".jar")) {
                collect(new ZipInputStream(zip), versions);
            } else if (entry.getName().endsWith(".class")) {
                versions.merge(entry.getName(), (int) zip.readNBytes(8)[7], Math::max);
            }
        }
    }
}
