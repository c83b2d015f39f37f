package org.arcbook.formats.text;

import java.io.IOException;
import java.util.regex.Pattern;

/** Blanks, numbers and quotes as people type them, in any format. */
public final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

    private Tokens() {}

    /** Without the blanks at its ends, those that cannot be seen included. */
    public static String stripped(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isBlank(char c) {
        return Character.isWhitespace(c) || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    /** With a decimal point or a decimal comma. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    public static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** A word processor's quote at this offset would be read as part of a name. */
    public static void refuseCurlyQuote(String text, int at) throws IOException {
        if (text.startsWith("\u201c", at) || text.startsWith("\u201e", at)) {
            throw TextFile.faultAt(text, at, "A quote is curly. Type it as \".");
        }
    }
}
