package org.arcbook.gephi.workspace.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;

/** A section as it is stored: its name, version, checksum and Base64 data on one line, so that damage stays local. */
final class SectionLine {
    private SectionLine() {}

    static <T> String of(Section<T> section, T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            section.write(value, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        byte[] data = bytes.toByteArray();
        return section.name() + " " + section.versionOf(value) + " " + checksum(data) + " "
                + Base64.getEncoder().encodeToString(data);
    }

    static boolean belongsTo(String line, Section<?> section) {
        return line.startsWith(section.name() + " ");
    }

    /** Empty if the line is damaged or of a later version. */
    static <T> Optional<T> read(String line, Section<T> section) {
        try {
            String[] fields = line.split(" ", 4);
            int version = Integer.parseInt(fields[1]);
            if (version < 1 || version > section.version()) {
                return Optional.empty();
            }
            byte[] data = Base64.getDecoder().decode(fields[3]);
            if (!checksum(data).equals(fields[2])) {
                throw new IOException("The checksum is wrong.");
            }
            return Optional.of(section.read(new DataInputStream(new ByteArrayInputStream(data)), version));
        } catch (IOException | RuntimeException damage) {
            Logger.getLogger(SectionLine.class.getName())
                    .log(Level.INFO, "Arcbook keeps its damaged section {0} unread: {1}", new Object[] {
                        section.name(), damage.getMessage()
                    });
            return Optional.empty();
        }
    }

    private static String checksum(byte[] data) {
        CRC32 sum = new CRC32();
        sum.update(data);
        return Long.toHexString(sum.getValue());
    }
}
