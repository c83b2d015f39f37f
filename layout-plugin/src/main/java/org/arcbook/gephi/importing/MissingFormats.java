package org.arcbook.gephi.importing;

import static org.arcbook.gephi.Bundles.IMPORTING;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.reading.Format;
import org.arcbook.formats.reading.GraphFile;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.openide.filesystems.FileObject;
import org.openide.util.Lookup;

/** Claims each extension of Arcbook's formats that no importer of Gephi or of another plugin has. */
public final class MissingFormats implements FileImporterBuilder {
    @Override
    public FileImporter buildImporter() {
        return new GraphFileImporter();
    }

    @Override
    public String getName() {
        return "arcbook";
    }

    /**
     * One extension for each format that Gephi lacks. Its dialog puts all that are listed on one line, and with every
     * spelling it grows wider than a screen. It starts with all files shown, so the others can be chosen too.
     */
    @Override
    public FileType[] getFileTypes() {
        Set<String> taken = taken();
        return Arrays.stream(Format.values())
                .filter(format -> Collections.disjoint(format.ownExtensions(), taken))
                .flatMap(format -> format.ownExtensions().stream()
                        .limit(1)
                        .map(extension -> new FileType("." + extension, IMPORTING.text("type", format.word()))))
                .toArray(FileType[]::new);
    }

    /** Another importer may take files that it does not list. */
    @Override
    public boolean isMatchingImporter(FileObject file) {
        String extension = file.getExt().toLowerCase(Locale.ROOT);
        return GraphFile.EXTENSIONS.contains(extension)
                && !taken().contains(extension)
                && others().noneMatch(other -> other.isMatchingImporter(file));
    }

    private static Stream<? extends FileImporterBuilder> others() {
        return Lookup.getDefault().lookupAll(FileImporterBuilder.class).stream()
                .filter(builder -> !(builder instanceof MissingFormats));
    }

    private static Set<String> taken() {
        return others().flatMap(other -> Arrays.stream(other.getFileTypes()))
                .flatMap(type -> Arrays.stream(type.getExtensions()))
                .map(extension -> extension.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
