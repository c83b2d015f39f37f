package org.arcbook.cli.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** One of several shares of a batch. Problems are dealt in turn, since neighbours tend to be equally hard. */
final class Shard {
    static final Shard WHOLE = new Shard(1, 1);

    private final int number;
    private final int count;

    private Shard(int number, int count) {
        this.number = number;
        this.count = count;
    }

    /** Problems count from 0. */
    boolean takes(long problem) {
        return problem % count == number - 1;
    }

    static final class Parser implements ITypeConverter<Shard> {
        private static final Pattern FORM = Pattern.compile("0*([1-9]\\d{0,8})/(\\d{1,9})");

        @Override
        public Shard convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
                throw new TypeConversionException("'" + text + "' is not I/N with I from 1 to N, such as 3/8");
            }
            return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
    }
}
