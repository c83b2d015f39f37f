package org.arcbook.gephi.workspace.project;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** How one feature's data is stored. Values must be immutable, because a project is saved on another thread. */
public interface Section<T> {
    /** Lower-case letters and hyphens. A stored format. */
    String name();

    /** The latest version, from 1. */
    int version();

    /** The version that {@link #write} writes. A value that an earlier one can hold stays open to earlier releases. */
    default int versionOf(T value) {
        return version();
    }

    void write(T value, DataOutputStream out) throws IOException;

    /** Reads this version or an earlier one. Any exception marks the section as damaged. */
    T read(DataInputStream in, int version) throws IOException;

    /** Unlike {@code writeUTF}, takes text of any length. */
    static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(readCount(in)), StandardCharsets.UTF_8);
    }

    /** The number of items that follow, each of a byte or more. A damaged count cannot exhaust the memory. */
    static int readCount(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new IOException("A count of " + count + " does not fit the section.");
        }
        return count;
    }
}
