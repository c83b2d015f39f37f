package org.arcbook.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Standard output in UTF-8. It remembers why a write failed, and waits for a pipe that is only full. */
public final class StandardOutput extends PrintWriter {
    private final Bytes bytes;

    public StandardOutput() {
        this(new FileOutputStream(FileDescriptor.out).getChannel());
    }

    public StandardOutput(WritableByteChannel channel) {
        this(new Bytes(channel));
    }

    private StandardOutput(Bytes bytes) {
        super(bytes, true, StandardCharsets.UTF_8);
        this.bytes = bytes;
    }

    /** What to say once {@link #checkError} holds. */
    public static String complaintAbout(PrintWriter out) {
        String cause = out instanceof StandardOutput ? ((StandardOutput) out).bytes.failure : "";
        return "Standard output cannot be written" + (cause.isEmpty() ? "." : ": " + cause + ".");
    }

    private static final class Bytes extends OutputStream {
        private final WritableByteChannel channel;
        private volatile String failure = "";

        Bytes(WritableByteChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] some, int from, int length) throws IOException {
            ByteBuffer rest = ByteBuffer.wrap(some, from, length);
            try {
                while (rest.hasRemaining()) {
                    // Any process that shares a pipe can make it non-blocking, and a stream would then fail.
                    if (channel.write(rest) == 0) {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
                    }
                }
            } catch (IOException e) {
                failure = String.valueOf(e.getMessage());
                throw e;
            }
        }
    }
}
