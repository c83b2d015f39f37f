package org.arcbook.formats.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Gets at the bytes of a file, which are packed or not as they begin, whatever the file is called. */
public final class Unpacking {
    private static final String UNPACK = " Unpack it first: only zip and gzip are read.";
    private static final String OFFICE =
            "This is a document, or a spreadsheet that is no plain .xlsx. Save the edges as CSV or .xlsx.";
    private static final Map<String, String> FOREIGN = Map.of(
            "\u00fd7zXZ",
            "This is an xz archive." + UNPACK,
            "BZh91AY",
            "This is a bzip2 archive." + UNPACK,
            "7z\u00bc\u00af",
            "This is a 7z archive." + UNPACK,
            "Rar!\u001a",
            "This is a RAR archive." + UNPACK,
            "(\u00b5/\u00fd",
            "This is a Zstandard archive." + UNPACK,
            "PK\3\4",
            "This is an archive inside an archive. Unpack the outer one first.",
            "\u00d0\u00cf\u0011\u00e0",
            OFFICE,
            "%PDF-",
            "This is a PDF file, not a graph.",
            "\u0089PNG",
            "This is a picture, not a graph.");
    private static final int TAR_MARK = 257;

    private Unpacking() {}

    public static BufferedInputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("This is a folder, not a file.");
        }
        try {
            // Unlike a channel's stream, this one can be buffered if the file is a pipe.
            return new BufferedInputStream(
                    Files.isRegularFile(file) || !Files.exists(file)
                            ? Files.newInputStream(file)
                            : new FileInputStream(file.toFile()));
        } catch (NoSuchFileException e) {
            throw new IOException("There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new IOException("You may not read this file.", e);
        }
    }

    /** The next bytes, but none after a line's end: a pipe may not have them yet. */
    public static byte[] peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        for (int c = in.read(); c >= 0; c = c == '\n' || start.size() == count ? -1 : in.read()) {
            start.write(c);
        }
        in.reset();
        return start.toByteArray();
    }

    public static boolean isZip(BufferedInputStream in) throws IOException {
        return Set.of("PK\3\4", "PK\5\6").contains(Decoding.latin(peek(in, 4), 4));
    }

    public static BufferedInputStream gunzipped(BufferedInputStream in) throws IOException {
        if (!Decoding.latin(peek(in, 2), 2).equals("\u001f\u008b")) {
            return in;
        }
        // The JDK ends the data after a member if a pipe has nothing available at that moment.
        InputStream patient = new FilterInputStream(in) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new BufferedInputStream(new GZIPInputStream(patient));
    }

    public static String withoutPacking(String name) {
        return name.replaceFirst("(?i)\\.(gz|zip)$", "");
    }

    /** All that is left, within the limit. */
    public static byte[] rest(InputStream in) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        long size = 0;
        for (int piece = 1 << 13; ; piece = Math.min(2 * piece, 1 << 18)) {
            byte[] read = in.readNBytes(piece);
            pieces.add(read);
            size += read.length;
            ReadingLimits.checkBytes(size);
            if (read.length < piece) {
                ByteBuffer all = java.nio.ByteBuffer.allocate((int) size);
                pieces.forEach(all::put);
                return all.array();
            }
        }
    }

    static void refuseForeign(byte[] bytes) throws IOException {
        String head = Decoding.latin(bytes, TAR_MARK + 8);
        for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
            if (head.startsWith(foreign.getKey())) {
                throw new IOException(foreign.getValue());
            }
        }
        if (head.startsWith("ustar", TAR_MARK) && head.indexOf('\0') >= 0) {
            throw new IOException("This is a tar archive." + UNPACK);
        }
    }

    /** Opens the archive that a stream holds. A ZIP is read from its end, so a pipe goes through a temporary file. */
    public static ZipFile zip(@Nullable Path file, InputStream in) throws IOException {
        if (file != null && Files.isRegularFile(file)) {
            return zip(file, ZipFile.OPEN_READ);
        }
        byte[] bytes = rest(in);
        Path copy = Files.createTempFile("arcbook", ".zip");
        try {
            return zip(Files.write(copy, bytes), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    private static ZipFile zip(Path file, int mode) throws IOException {
        // Windows writes names in a code page, which the default of UTF-8 would refuse.
        ZipFile zip = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
        if ((zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.xml") == null)
                || (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null)) {
            zip.close();
            throw new IOException(OFFICE);
        }
        return zip;
    }

    /** Without folders, and without what macOS and Windows add. */
    public static List<ZipEntry> filesIn(ZipFile zip) throws IOException {
        List<ZipEntry> files = zip.stream()
                .filter(entry -> !entry.getName().matches("(?s).*/|(.*/)?(__MACOSX/.*|\\._.*|\\.DS_Store|Thumbs\\.db)"))
                .collect(Collectors.toList());
        if (files.isEmpty()) {
            throw new IOException("The archive holds no file.");
        }
        return files;
    }

    public static byte[] bytesOf(ZipFile zip, ZipEntry entry) throws IOException {
        ReadingLimits.checkBytes(entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = rest(in);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            return bytes;
        }
    }

    /** A fault as one line for the user. */
    public static String cause(Exception fault) {
        if (fault instanceof EOFException) {
            return "The archive is cut short.";
        }
        if (fault instanceof ZipException) {
            return String.valueOf(fault.getMessage()).contains("encrypted")
                    ? "The archive has a password. Unpack it first."
                    : "The archive is damaged or cut short: " + fault.getMessage() + ".";
        }
        return String.valueOf(fault.getMessage());
    }
}
