package org.arcbook.formats.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns bytes into text as they are marked, else as UTF-8, else as Windows-1252 with a warning. */
public final class Decoding {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");
    private static final String WINDOWS_1252 = windows1252();
    private static final int SAMPLE = 12;

    private final byte[] bytes;
    private final List<String> warnings;

    private Decoding(byte[] bytes, List<String> warnings) {
        this.bytes = bytes;
        this.warnings = warnings;
    }

    /** Adds what was guessed to the warnings. */
    public static String of(byte[] bytes, List<String> warnings) throws IOException {
        return new Decoding(bytes, warnings).text();
    }

    /** UTF-16 or UTF-32, if the first four bytes say so with a byte-order mark or with their zeros. */
    static Optional<Charset> wide(byte[] start) {
        String head = latin(start, 4);
        if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.indexOf('\0') == 1) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return head.startsWith("\u00fe\u00ff") || head.startsWith("\0")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** The first bytes, one character each. */
    public static String latin(byte[] bytes, int most) {
        return new String(bytes, 0, Math.min(bytes.length, most), StandardCharsets.ISO_8859_1);
    }

    private String text() throws IOException {
        Optional<Charset> wide = wide(bytes);
        if (wide.isPresent()) {
            return strictly(wide.get());
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        boolean isUtf8 = utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes);
        Matcher declared = DECLARED.matcher(latin(bytes, 200));
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            return isUtf8 ? utf8 : guessed();
        }
        if (isUtf8 && utf8.length() < bytes.length) {
            warnings.add("The file says that it is in " + declared.group(1) + ", but it is in UTF-8.");
            return utf8;
        }
        try {
            return strictly(Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException e) {
            throw new IOException("The encoding " + declared.group(1) + " is unknown.", e);
        }
    }

    private String strictly(Charset charset) throws IOException {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String read = text.flip().toString();
        if (broken) {
            throw TextFile.faultAt(
                    read, read.length(), "The file is marked as " + charset + ", but is not. Save it as UTF-8.");
        }
        return read;
    }

    /** A stray byte, or a part pasted from another file, must not garble the UTF-8 around it. */
    private String guessed() {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        int firstStray = 0;
        for (CoderResult step = decoder.decode(in, out, true); step.isError(); step = decoder.decode(in, out, true)) {
            firstStray = strays++ == 0 ? out.position() : firstStray;
            out.put(WINDOWS_1252.charAt(in.get() & 0xff));
        }
        String text = out.flip().toString();
        boolean mixed =
                text.startsWith("\uFEFF") || text.chars().filter(c -> c > 127).count() >= 2L * strays;
        if (!mixed) {
            out.clear();
            for (byte value : bytes) {
                out.put(WINDOWS_1252.charAt(value & 0xff));
            }
            text = out.flip().toString();
            firstStray = IntStream.range(0, bytes.length)
                    .filter(i -> bytes[i] < 0)
                    .findFirst()
                    .orElseThrow();
        }
        warnings.add("Line " + TextFile.lineAt(text, firstStray) + " is not UTF-8, so "
                + (mixed ? "such characters were" : "the file was") + " read as Windows-1252. If \""
                + around(text, firstStray) + "\" looks wrong, save the file as UTF-8.");
        return text;
    }

    private static String around(String text, int at) {
        int from = at;
        int to = at + 1;
        while (from > 0 && at - from < SAMPLE && Character.isLetter(text.charAt(from - 1))) {
            from--;
        }
        while (to < text.length() && to - at < SAMPLE && Character.isLetter(text.charAt(to))) {
            to++;
        }
        return text.substring(from, to);
    }

    /** Java gives one character for all five unused bytes, which would merge names from another code page. */
    private static String windows1252() {
        Charset charset = Charset.forName("windows-1252");
        StringBuilder table = new StringBuilder();
        for (char value = 0; value < 256; value++) {
            char decoded = new String(new byte[] {(byte) value}, charset).charAt(0);
            table.append(decoded == '\uFFFD' ? value : decoded);
        }
        return table.toString();
    }
}
