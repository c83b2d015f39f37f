package org.arcbook.formats.numbered;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Steps through lines of numbers that blanks part. Each fault names its line. */
final class NumberLines {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

    private final Iterator<String> lines;
    private final String comment;
    private final List<String> words = new ArrayList<>();
    private String line = "";
    private long number;

    NumberLines(String text, String comment) {
        lines = text.lines().iterator();
        this.comment = comment;
    }

    /** Moves to the next line that is no comment, and may be empty. False at the end. */
    boolean next() {
        words.clear();
        while (lines.hasNext()) {
            line = Tokens.stripped(lines.next());
            number++;
            if (!line.startsWith(comment)) {
                split();
                return true;
            }
        }
        return false;
    }

    boolean nextFilled() {
        while (next()) {
            if (!words.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void split() {
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || Tokens.isBlank(line.charAt(at))) {
                if (at > start) {
                    words.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
    }

    String line() {
        return line;
    }

    int width() {
        return words.size();
    }

    String word(int index) {
        return words.get(index);
    }

    /** The content is a phrase such as "a row and a column". */
    void requireWidth(int least, int most, String content) throws IOException {
        if (words.size() < least || words.size() > most) {
            throw fault("Expected " + content + ", but found "
                    + (words.isEmpty() ? "the end of the file" : TextFile.quoted(line)) + ".");
        }
    }

    long whole(int index) throws IOException {
        if (!WHOLE.matcher(words.get(index)).matches()) {
            throw fault(TextFile.quoted(words.get(index)) + " is not a whole number.");
        }
        return Long.parseLong(words.get(index));
    }

    /** One of the numbers from 1 to the count. */
    int index(int index, long count) throws IOException {
        long value = whole(index);
        if (value < 1 || value > count) {
            throw fault(value + " is not among the numbers from 1 to " + count + ".");
        }
        return (int) value;
    }

    double real(int index) throws IOException {
        // Fortran writes 1.5D+00.
        String word = words.get(index).replace('D', 'e').replace('d', 'e');
        if (!Tokens.isNumber(word)) {
            throw fault(TextFile.quoted(words.get(index)) + " is not a number.");
        }
        return Tokens.number(word);
    }

    IOException fault(String message) {
        return TextFile.faultOnLine(number, message);
    }
}
