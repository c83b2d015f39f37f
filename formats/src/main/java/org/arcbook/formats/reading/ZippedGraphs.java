package org.arcbook.formats.reading;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Unpacking;
import org.jspecify.annotations.Nullable;

/** The graphs in the files of a ZIP archive. Data sets come with a description, which is skipped. */
final class ZippedGraphs implements UnparsedGraph.Supply {
    private static final int NAMES_SHOWN = 5;

    private final ZipFile zip;
    private final ReadingOptions options;
    private final Iterator<ZipEntry> files;
    private List<String> warnings = List.of();
    private UnparsedGraph.Supply inFile = () -> null;
    private String file = "";

    ZippedGraphs(ZipFile zip, ReadingOptions options) throws IOException {
        this.options = options;
        this.zip = zip;
        List<ZipEntry> all = Unpacking.filesIn(zip);
        int best = all.stream().mapToInt(ZippedGraphs::likelihood).max().orElseThrow();
        files = all.stream().filter(entry -> likelihood(entry) == best).iterator();
        List<String> skipped = all.stream()
                .filter(entry -> likelihood(entry) < best)
                .map(ZipEntry::getName)
                .collect(Collectors.toList());
        if (!skipped.isEmpty()) {
            warnings = List.of("Skipped in the archive: " + Phrases.some(skipped, NAMES_SHOWN) + ".");
        }
    }

    private static int likelihood(ZipEntry entry) {
        String extension = Format.extensionOf(entry.getName());
        if (entry.getName().matches("(?is)(.*/)?(readme|licen[sc]e|citation|nodes?\\.)[^/]*")) {
            return 0;
        }
        return Format.namedBy(entry.getName()).isEmpty()
                ? 1
                : Set.of("txt", "json").contains(extension) ? 2 : 3;
    }

    @Override
    public @Nullable UnparsedGraph next() throws IOException {
        UnparsedGraph part = inFile.next();
        while (part == null && files.hasNext()) {
            ZipEntry entry = files.next();
            file = entry.getName();
            inFile = partsOf(entry);
            part = inFile.next();
        }
        if (part == null) {
            return null;
        }
        UnparsedGraph found = part.inside(file).warning(warnings);
        warnings = List.of();
        return found;
    }

    private UnparsedGraph.Supply partsOf(ZipEntry entry) {
        try {
            byte[] bytes = Unpacking.bytesOf(zip, entry);
            Recognition recognition = new Recognition(file, options);
            UnparsedGraph.Supply streamed =
                    recognition.streamed(new BufferedInputStream(new ByteArrayInputStream(bytes)));
            return streamed != null ? streamed : recognition.partsOf(TextFile.of(bytes));
        } catch (IOException | IllegalArgumentException e) {
            return UnparsedGraph.Supply.of(List.of(UnparsedGraph.broken("", e)));
        }
    }
}
