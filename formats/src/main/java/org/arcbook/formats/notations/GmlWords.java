package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.Locale;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Steps through the keys, values and brackets of GML. */
final class GmlWords {
    private final String text;
    private int at;

    GmlWords(String text, int start) {
        this.text = text;
        at = start;
    }

    int offset() {
        return at;
    }

    void moveTo(int offset) {
        at = offset;
    }

    void skipValue() throws IOException {
        if (accept('[')) {
            skipList();
        } else {
            value();
        }
    }

    /** From after an opening bracket to after its closing one. */
    void skipList() throws IOException {
        for (int depth = 1; depth > 0; ) {
            if (accept(']')) {
                depth--;
            } else if (!accept('[')) {
                value();
            } else if (++depth > ReadingLimits.DEPTH) {
                throw TextFile.faultAt(text, at, ReadingLimits.tooDeep());
            }
        }
    }

    String key() throws IOException {
        String key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw TextFile.faultAt(text, at, "A key such as node, edge or id is missing here.");
        }
        return key.toLowerCase(Locale.ROOT);
    }

    String value() throws IOException {
        if (!accept('"')) {
            String word = word();
            if (word.isEmpty()) {
                throw TextFile.faultAt(text, at, "A key has no value.");
            }
            Tokens.refuseCurlyQuote(text, at - word.length());
            return word;
        }
        int start = at;
        at = text.indexOf('"', start) + 1;
        if (at == 0) {
            throw TextFile.faultAt(text, start, "A quote is never closed.");
        }
        return text.substring(start, at - 1);
    }

    boolean accept(char wanted) throws IOException {
        if (!skipBlanks()) {
            throw TextFile.faultAt(text, at, "The file is cut short.");
        }
        boolean found = text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private String word() {
        skipBlanks();
        int start = at;
        while (at < text.length() && !isBlank(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Skips white space and comments, and tells whether anything follows. */
    boolean skipBlanks() {
        for (boolean comment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c == '#' || (comment && c != '\n');
            if (!comment && !isBlank(c)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Tokens.isBlank(c);
    }
}
