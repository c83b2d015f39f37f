package org.arcbook.cli.batch;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.StatedProblem;
import org.jspecify.annotations.Nullable;

/** The file of {@code batch --resume}. A result counts once its line break is written. */
final class ResultsFile implements Closeable {
    private static final String OPENING = "{\"line\":";

    private final Path path;
    private final RandomAccessFile file;

    ResultsFile(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** A result with the number of its problem's line, by which shards are merged and a resumed file is checked. */
    static String numbered(BatchInput.Line line, String result) {
        return OPENING + line.number + "," + result.substring(1);
    }

    /**
     * Takes the answered problems from the input, and drops a last line that was cut short. A file that belongs to
     * something else is left as it is.
     *
     * @return whether any result that is kept is an error
     */
    boolean catchUp(BatchInput input) throws IOException {
        if (isInUse()) {
            throw new IOException(path + ": Another batch is writing to this file.");
        }
        InputStream in = new BufferedInputStream(Channels.newInputStream(file.getChannel()));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        long kept = 0;
        long number = 1;
        boolean errors = false;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next != '\n') {
                text.write(next);
                continue;
            }
            JsonObject result = parsed(text.toString(StandardCharsets.UTF_8));
            if (!answers(result, input.next())) {
                throw foreign(number);
            }
            errors |= new JsonPrimitive("error").equals(result.get("status"));
            kept += text.size() + 1;
            number++;
            text.reset();
        }
        String rest = text.toString(StandardCharsets.UTF_8);
        if (!rest.startsWith(OPENING) && !OPENING.startsWith(rest)) {
            throw foreign(number);
        }
        file.setLength(kept);
        file.seek(kept);
        return errors;
    }

    private boolean isInUse() {
        try {
            return file.getChannel().tryLock() == null;
        } catch (IOException noLocks) {
            // Some cluster file systems have none.
            return false;
        }
    }

    private static boolean answers(JsonObject result, BatchInput.@Nullable Line problem) {
        return problem != null
                && result.has("status")
                && new JsonPrimitive(problem.number).equals(result.get("line"))
                && Objects.equals(StatedProblem.idOf(result), StatedProblem.idOf(parsed(problem.text)));
    }

    private static JsonObject parsed(String text) {
        try {
            return Json.parseObject(text);
        } catch (IllegalArgumentException notJson) {
            return new JsonObject();
        }
    }

    private IOException foreign(long number) {
        return new IOException(path + ", line " + number + ": This is not the result of the batch's next problem."
                + " Resume with the same problems and --shard, or name a new file. Nothing was changed.");
    }

    void append(String result) throws IOException {
        try {
            file.write((result + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException(path + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
