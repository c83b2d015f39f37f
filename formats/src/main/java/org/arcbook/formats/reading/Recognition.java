package org.arcbook.formats.reading;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.numbered.NautyText;
import org.arcbook.formats.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's format. The user's word counts first, then the content, and then the extension, since editors and
 * browsers add .txt to any name. What is left may be a table, and that reader checks the guess.
 */
final class Recognition {
    private final String fileName;
    private final ReadingOptions options;
    private final Optional<Format> chosen;
    private final Format named;

    /** The name is empty for a stream. */
    Recognition(String fileName, ReadingOptions options) {
        this.fileName = fileName;
        this.options = options;
        chosen = options.format().map(Format::called);
        named = chosen.or(() -> Format.namedBy(fileName)).orElse(Format.TABLE);
    }

    /** Null, with nothing taken from the stream, if the file has to be read as a whole. */
    UnparsedGraph.@Nullable Supply streamed(BufferedInputStream in) throws IOException {
        for (Format format : Format.values()) {
            boolean possible = format == named || (named.isTabular() && chosen.isEmpty());
            UnparsedGraph.Supply parts = possible ? format.streamed(in, format == named) : null;
            if (parts != null) {
                return parts;
            }
        }
        return null;
    }

    UnparsedGraph.Supply partsOf(TextFile file) throws IOException {
        if (file.text().isBlank()) {
            throw new IOException("The file is empty.");
        }
        UnparsedGraph.Supply parts = formatOf(file.text()).partsOf(file.text(), options);
        return () -> {
            UnparsedGraph part = parts.next();
            return part == null ? null : part.warning(file.warnings());
        };
    }

    /** A word about columns says that this is a table. The signs of a plain list yield to another format's extension. */
    private boolean isPossible(Format format) {
        return named.isTabular()
                ? !options.describesTable()
                : !format.isTabular() || (named == Format.JSON && format == Format.LITERAL);
    }

    private Format formatOf(String text) throws IOException {
        Optional<Format> known = chosen.or(() -> Stream.of(Format.values())
                .filter(format -> isPossible(format) && format.isShownBy(text))
                .findFirst());
        if (known.isPresent()) {
            return known.get();
        }
        if (Format.extensionOf(fileName).equals("gephi")) {
            throw new IOException("This is not a Gephi project, or it is damaged.");
        }
        return named.isTabular() && NautyText.begins(text) ? Format.NAUTY : named;
    }
}
