package org.arcbook.formats.reading;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Unpacking;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the graphs of a file or a stream, in order. Each exception has one line for the user, which names the file
 * and the cause.
 */
public final class GraphsInFile implements Closeable {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)#(\\d{1,18})");

    private final String name;
    private final ReadingOptions options;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final Deque<UnparsedGraph> ahead = new ArrayDeque<>();
    private UnparsedGraph.Supply rest = () -> null;
    private long taken;
    /** In a pipe, the first graph does not wait to see whether a second comes. */
    private boolean numbersAtOnce;

    private GraphsInFile(String name, ReadingOptions options) {
        this.options = options;
        this.name = name;
    }

    /** A path such as {@code cubic.g6#3} stands for the third graph alone, unless a file has that name. */
    public static GraphsInFile open(Path path) throws IOException {
        return open(path, ReadingOptions.NONE);
    }

    public static GraphsInFile open(Path path, ReadingOptions options) throws IOException {
        Path file = fileOf(path);
        long wanted = file.equals(path) ? -1 : Long.parseLong(path.toString().replaceFirst("(?s).*#", ""));
        GraphsInFile graphs = new GraphsInFile(path.toString(), options);
        return graphs.startWith(() -> graphs.partsOf(file, Unpacking.open(file)), wanted);
    }

    /** The name is only for messages: the content tells the format. */
    public static GraphsInFile open(String name, InputStream in) throws IOException {
        return open(name, in, ReadingOptions.NONE);
    }

    public static GraphsInFile open(String name, InputStream in, ReadingOptions options) throws IOException {
        GraphsInFile graphs = new GraphsInFile(name, options);
        return graphs.startWith(() -> graphs.partsOf(null, new BufferedInputStream(in)), -1);
    }

    /** The path without the number of a graph. */
    public static Path fileOf(Path path) {
        Matcher numbered = NUMBERED.matcher(path.toString());
        return numbered.matches() && !Files.exists(path) ? Path.of(numbered.group(1)) : path;
    }

    private interface Opening {
        UnparsedGraph.Supply parts() throws IOException;
    }

    private GraphsInFile startWith(Opening opening, long wanted) throws IOException {
        try {
            rest = opening.parts();
            if (wanted >= 0) {
                rest = UnparsedGraph.Supply.of(List.of(skipTo(wanted)));
                numbersAtOnce = false;
            }
            lookAhead(numbersAtOnce ? 1 : 2);
            if (ahead.isEmpty()) {
                throw new IOException("The file holds no graph.");
            }
            return this;
        } catch (IOException | IllegalArgumentException e) {
            close();
            throw fault(e);
        }
    }

    private void lookAhead(int count) throws IOException {
        while (ahead.size() < count) {
            UnparsedGraph part = rest.next();
            if (part == null) {
                return;
            }
            ahead.add(part);
        }
    }

    private UnparsedGraph skipTo(long wanted) throws IOException {
        long count = 0;
        for (UnparsedGraph part = rest.next(); part != null; part = rest.next()) {
            if (++count == wanted) {
                return part;
            }
        }
        throw new IOException("There is no graph " + wanted + ": the file holds " + count + ", numbered from 1.");
    }

    private UnparsedGraph.Supply partsOf(@Nullable Path file, BufferedInputStream in) throws IOException {
        opened.push(in);
        if (Unpacking.isZip(in)) {
            ZipFile zip = Unpacking.zip(file, in);
            opened.push(zip);
            return ProjectArchive.isProject(zip) ? ProjectArchive.workspaces(zip) : ZippedGraphs.in(zip, options);
        }
        String fileName = file == null ? "" : String.valueOf(file.getFileName());
        BufferedInputStream unpacked = Unpacking.gunzipped(in);
        opened.push(unpacked);
        Recognition recognition = new Recognition(fileName, options);
        UnparsedGraph.Supply streamed = recognition.streamed(unpacked);
        if (streamed != null) {
            numbersAtOnce = file == null || !Files.isRegularFile(file);
            return streamed;
        }
        if (file != null && Files.isRegularFile(file)) {
            ReadingLimits.checkBytes(Files.size(file));
        }
        return recognition.partsOf(new TextFile(Unpacking.rest(unpacked)));
    }

    public boolean holdsSeveral() throws IOException {
        try {
            lookAhead(taken > 1 ? 0 : 2 - (int) taken);
        } catch (IOException | IllegalArgumentException e) {
            throw fault(e);
        }
        return taken + ahead.size() > 1;
    }

    /** Null at the end. */
    public @Nullable StoredGraph next() throws IOException {
        try {
            boolean several = numbersAtOnce || taken + ahead.size() > 1;
            lookAhead(1);
            UnparsedGraph part = ahead.poll();
            if (part == null) {
                return null;
            }
            taken++;
            return new StoredGraph(name, several ? taken : 0, part);
        } catch (IOException | IllegalArgumentException e) {
            throw fault(e);
        }
    }

    /** Refuses a file of several graphs. The advice, a sentence or nothing, follows how to name one. */
    public StoredGraph only(String advice) throws IOException {
        if (holdsSeveral()) {
            String title = ahead.getFirst().title;
            throw new IOException((name + ": The file holds several graphs. Name one, such as " + name + "#1"
                            + (title.isEmpty() ? "" : " for " + TextFile.quoted(title)) + ". " + advice)
                    .strip());
        }
        numbersAtOnce = false;
        return Objects.requireNonNull(next());
    }

    private IOException fault(Exception cause) {
        return new IOException(name + ": " + Unpacking.cause(cause), cause);
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
