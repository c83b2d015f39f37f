package org.arcbook.gephi.importing;

import static org.arcbook.gephi.Bundles.IMPORTING;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.formats.reading.Format;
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

    @Override
    public FileType[] getFileTypes() {
        Set<String> taken = extensionsOf(others().flatMap(other -> Arrays.stream(other.getFileTypes())));
        return Arrays.stream(Format.values())
                .flatMap(format -> {
                    List<String> free = format.ownExtensions().stream()
                            .filter(extension -> !taken.contains(extension))
                            .map(extension -> "." + extension)
                            .collect(Collectors.toList());
                    return free.isEmpty()
                            ? Stream.empty()
                            : Stream.of(
                                    new FileType(free.toArray(String[]::new), IMPORTING.text("type", format.word())));
                })
                .toArray(FileType[]::new);
    }

    /** An importer may take files that it does not list. */
    @Override
    public boolean isMatchingImporter(FileObject file) {
        return extensionsOf(Arrays.stream(getFileTypes()))
                        .contains(file.getExt().toLowerCase(Locale.ROOT))
                && others().noneMatch(other -> other.isMatchingImporter(file));
    }

    private static Stream<? extends FileImporterBuilder> others() {
        return Lookup.getDefault().lookupAll(FileImporterBuilder.class).stream()
                .filter(builder -> !(builder instanceof MissingFormats));
    }

    private static Set<String> extensionsOf(Stream<FileType> types) {
        return types.flatMap(type -> Arrays.stream(type.getExtensions()))
                .map(extension -> extension.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
