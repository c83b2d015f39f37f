package org.arcbook.formats.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A text file, unpacked if it is zipped or gzipped, and decoded as it is marked. */
public final class TextFile {
    private final String text;
    private final List<String> warnings = new ArrayList<>();

    public TextFile(byte[] bytes) throws IOException {
        Unpacking.refuseForeign(bytes);
        String decoded = Decoding.of(bytes, warnings)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                // Files that were joined have a byte-order mark inside.
                .replace("\n\uFEFF", "\n");
        int start = 0;
        int end = decoded.length();
        while (decoded.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS ends a file with Ctrl-Z, and some exporters fill its last block with zeros.
        while (end > start && "\0\u001a".indexOf(decoded.charAt(end - 1)) >= 0) {
            end--;
        }
        text = decoded.substring(start, end);
        if (text.indexOf('\0') >= 0) {
            throw faultAt(text, text.indexOf('\0'), "There is a zero byte, so this is not a text file.");
        }
    }

    /** Reads a file. The message of an exception can be shown to users, and does not name the file. */
    public static TextFile read(Path file) throws IOException {
        try (BufferedInputStream in = Unpacking.open(file)) {
            return read(file, in);
        }
    }

    /** A file that another holds. It may be gzipped. */
    public static TextFile of(byte[] bytes) throws IOException {
        return new TextFile(
                Unpacking.rest(Unpacking.gunzipped(new BufferedInputStream(new ByteArrayInputStream(bytes)))));
    }

    /** Reads a stream to its end, and throws as for a file. */
    public static TextFile read(InputStream in) throws IOException {
        return read(null, new BufferedInputStream(in));
    }

    private static TextFile read(@Nullable Path file, BufferedInputStream in) throws IOException {
        try {
            if (!Unpacking.isZip(in)) {
                return new TextFile(Unpacking.rest(Unpacking.gunzipped(in)));
            }
            try (ZipFile zip = Unpacking.zip(file, in)) {
                List<ZipEntry> files = Unpacking.filesIn(zip);
                if (files.size() > 1) {
                    throw new IOException("The archive holds more than one file. Unpack it first.");
                }
                return new TextFile(Unpacking.bytesOf(zip, files.get(0)));
            }
        } catch (IOException | LimitExceeded e) {
            throw new IOException(Unpacking.cause(e), e);
        }
    }

    /** What follows the last dot of a file's name, in lower case. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Whether the name is that of a JSON file, packed or not. */
    public static boolean isJson(Path file) {
        return extension(Unpacking.withoutPacking(file.toString())).equals("json");
    }

    /** The text, without a byte-order mark and with Unix line ends. */
    public String text() {
        return text;
    }

    /** What was guessed about the encoding. */
    public List<String> warnings() {
        return warnings;
    }

    public static long lineAt(String text, int offset) {
        return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** A fault at an offset in a text. */
    public static IOException faultAt(String text, int offset, String message) {
        return faultOnLine(lineAt(text, offset), message);
    }

    public static IOException faultOnLine(long line, String message) {
        return new IOException("Line " + line + ": " + message);
    }

    /** A part of a file in a message. */
    public static String quoted(String part) {
        return "\"" + (part.length() > 60 ? part.substring(0, 60) + "..." : part) + "\"";
    }
}
