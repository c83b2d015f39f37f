package org.arcbook.solver.evidence;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Lines of ASCII, compressed in memory as they come, since a proof can have millions. */
final class PackedText {
    private static final int CHUNK = 1 << 18;

    private final List<byte[]> chunks = new ArrayList<>();
    private final StringBuilder open = new StringBuilder();

    void addLine(String line) {
        open.append(line).append('\n');
        if (open.length() >= CHUNK) {
            pack();
        }
    }

    void addClause(String prefix, int[] literals) {
        open.append(prefix);
        for (int literal : literals) {
            open.append(literal).append(' ');
        }
        addLine("0");
    }

    /** Takes over the other's lines. */
    void addAll(PackedText other) {
        pack();
        chunks.addAll(other.chunks);
        open.append(other.open);
    }

    private void pack() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, quick)) {
            out.write(open.toString().getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        chunks.add(packed.toByteArray());
        open.setLength(0);
    }

    void writeTo(OutputStream out) throws IOException {
        for (byte[] chunk : chunks) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk))) {
                in.transferTo(out);
            }
        }
        out.write(open.toString().getBytes(StandardCharsets.US_ASCII));
    }
}
