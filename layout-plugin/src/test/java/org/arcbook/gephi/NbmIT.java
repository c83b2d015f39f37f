package org.arcbook.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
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
        forEachClass((name, bytes) -> versions.merge(name, (int) bytes[7], Math::max));
        assertThat(versions)
                .containsKeys(
                        "org/arcbook/gephi/layout/LinearLayout.class",
                        "org/arcbook/solver/api/Solver.class",
                        "org/jgrapht/Graph.class");
        assertThat(versions)
                .allSatisfy((name, version) -> assertThat(version).as(name).isLessThanOrEqualTo(JAVA_11));
    }

    @Test
    void nothingReachesApfloatWhichIsLeftOut() throws IOException {
        String onlyCaller = "org/jgrapht/alg/scoring/ApBetweennessCentrality";
        List<String> reaching = new ArrayList<>();
        forEachClass((name, bytes) -> {
            String constants = new String(bytes, StandardCharsets.ISO_8859_1);
            if (constants.contains("org/apfloat/") || constants.contains(onlyCaller)) {
                reaching.add(name);
            }
        });
        assertThat(reaching).isNotEmpty().allMatch(name -> name.startsWith(onlyCaller));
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
                    .contains("LICENSE", "NOTICE", "THIRD-PARTY.md", "licenses/LGPL-2.1.txt");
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

    private static void forEachClass(BiConsumer<String, byte[]> visitor) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of(System.getProperty("nbm")))) {
            forEachClass(new ZipInputStream(in), visitor);
        }
    }

    private static void forEachClass(ZipInputStream zip, BiConsumer<String, byte[]> visitor) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().endsWith(".jar")) {
                forEachClass(new ZipInputStream(zip), visitor);
            } else if (entry.getName().endsWith(".class")) {
                visitor.accept(entry.getName(), zip.readAllBytes());
            }
        }
    }
}
