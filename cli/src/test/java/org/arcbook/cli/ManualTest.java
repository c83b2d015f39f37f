package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the links, anchors and pictures of the README and the manual alive. */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Path README = ROOT.resolve("README.md");
    private static final Path DOCS = ROOT.resolve("docs");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    static List<Path> pages() throws IOException {
        List<Path> pages = filesIn(DOCS);
        pages.add(README);
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (String link : matches(RELATIVE_LINK, page)) {
            Path target = targetOf(page, link);
            assertThat(target).as("%s in %s", link, page).isRegularFile();
            if (!page.equals(README)) {
                assertThat(target).as("the archive holds only docs").startsWithRaw(DOCS);
            }
            if (link.contains("#")) {
                assertThat(matches(HEADING, target).stream().map(ManualTest::anchorOf))
                        .as("%s in %s", link, page)
                        .contains(link.substring(link.indexOf('#') + 1));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(filesIn(DOCS)).isNotEmpty().isSubsetOf(linkedFrom(List.of(README)));
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(filesIn(DOCS.resolve("images"))).isNotEmpty().isSubsetOf(linkedFrom(pages()));
    }

    private static Set<Path> linkedFrom(List<Path> pages) throws IOException {
        Set<Path> targets = new HashSet<>();
        for (Path page : pages) {
            matches(RELATIVE_LINK, page).forEach(link -> targets.add(targetOf(page, link)));
        }
        return targets;
    }

    private static Path targetOf(Path page, String link) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.replaceFirst("#.*", "")).normalize();
    }

    /** As GitHub makes it. */
    private static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    private static List<String> matches(Pattern pattern, Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
        return pattern.matcher(prose).results().map(match -> match.group(1)).collect(Collectors.toList());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.toFile().isHidden())
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
