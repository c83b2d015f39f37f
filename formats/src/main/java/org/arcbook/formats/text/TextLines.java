package org.arcbook.formats.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, each as soon as it has arrived, decoded as a {@link TextFile} is. */
public final class TextLines {
    private final BufferedInputStream bytes;
    private @Nullable Reader in;
    private boolean decoded;
    private boolean afterReturn;

    public TextLines(InputStream bytes) {
        this.bytes = new BufferedInputStream(bytes);
    }

    public TextLines(String text) {
        this(InputStream.nullInputStream());
        in = new StringReader(text);
        decoded = true;
    }

    /** Null at the end. */
    public @Nullable String next() throws IOException {
        Reader reader = reader();
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        if (afterReturn && c == '\n') {
            c = reader.read();
        }
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            line.append((char) c);
            if (line.length() % (1 << 16) == 0) {
                ReadingLimits.checkBytes(2L * line.length());
            }
        }
        afterReturn = c == '\r';
        if (c < 0 && line.length() == 0) {
            return null;
        }
        String text = decoded
                ? line.toString()
                : Decoding.of(line.toString().getBytes(StandardCharsets.ISO_8859_1), new ArrayList<>());
        return text.replace("\uFEFF", "").replace("\u001a", "");
    }

    private Reader reader() throws IOException {
        if (in == null) {
            BufferedInputStream unpacked = Unpacking.gunzipped(bytes);
            Optional<Charset> marked = Decoding.wide(Unpacking.peek(unpacked, 4));
            decoded = marked.isPresent();
            in = new BufferedReader(new InputStreamReader(unpacked, marked.orElse(StandardCharsets.ISO_8859_1)));
        }
        return in;
    }
}
