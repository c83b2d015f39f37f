package org.arcbook.formats.intake;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file, so that it need not be guessed. Immutable. */
public final class ReadingOptions {
    public static final ReadingOptions NONE = new ReadingOptions(null, null, null, null);

    private final @Nullable String format;
    private final @Nullable Boolean header;
    private final @Nullable String source;
    private final @Nullable String target;

    /** Null leaves a matter open. A column is a name in the header, or else a number from 1. */
    public ReadingOptions(
            @Nullable String format, @Nullable Boolean header, @Nullable String source, @Nullable String target) {
        if ((source == null) != (target == null)) {
            throw new IllegalArgumentException("Give the columns of both the source and the target.");
        }
        this.format = format;
        this.header = header;
        this.source = source;
        this.target = target;
    }

    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Whether a table's first row names its columns. */
    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    public Optional<String> target() {
        return Optional.ofNullable(target);
    }

    /** Whether something is said that only a table can have. */
    public boolean describesTable() {
        return header != null || source != null;
    }
}
