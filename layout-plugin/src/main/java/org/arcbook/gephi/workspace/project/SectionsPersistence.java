package org.arcbook.gephi.workspace.project;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspaceBytesPersistenceProvider;

/** Saves the sections as one entry of the .gephi archive, which a Gephi without the plugin passes over. */
public final class SectionsPersistence implements WorkspaceBytesPersistenceProvider {
    @Override
    public String getIdentifier() {
        return "arcbook";
    }

    @Override
    public void writeBytes(DataOutputStream stream, Workspace workspace) {
        try {
            for (String line : Sections.of(workspace).lines()) {
                stream.write((line + "\n").getBytes(StandardCharsets.ISO_8859_1));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void readBytes(DataInputStream stream, Workspace workspace) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            stream.transferTo(bytes);
        } catch (IOException failure) {
            // An exception would stop the whole project from opening.
            Logger.getLogger(SectionsPersistence.class.getName())
                    .log(Level.INFO, "Arcbook's part of the project is cut short", failure);
        }
        // Latin-1 maps every byte to a character and back.
        Sections.of(workspace)
                .load(Arrays.stream(bytes.toString(StandardCharsets.ISO_8859_1).split("\n"))
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.toList()));
    }
}
