package org.arcbook.formats.notations;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Tokens;

/** Steps through the names and symbols of DOT. */
final class DotWords {
    private static final Pattern BLANK = Pattern.compile("(?s)(?:[\\s\\h]+|/\\*.*?\\*/|(?://|#)[^\n]*)*+");
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|--|->|-?[\\w.\\P{ASCII}&&\\H]++|[{}\\[\\];,:=+<]|\\z");
    private static final Set<String> SYMBOLS = Set.of("", "--", "->", "{", "}", "[", "]", ";", ",", ":", "=", "+");

    private final String text;
    private final Matcher matcher;
    private String token = "";
    private int end;

    DotWords(String text, int start) throws IOException {
        this.text = text;
        matcher = BLANK.matcher(text);
        end = start;
        advance();
    }

    /** The next one, as it is written; empty at the end. */
    String token() {
        return token;
    }

    /** Where {@link #token} begins. */
    int offset() {
        return end - token.length();
    }

    String id() throws IOException {
        StringBuilder id = new StringBuilder(piece());
        while (accept("+")) {
            id.append(piece());
        }
        return id.toString();
    }

    private String piece() throws IOException {
        if (SYMBOLS.contains(token)) {
            throw expected("a name");
        }
        String id = token.startsWith("\"") || token.startsWith("<")
                ? token.substring(1, token.length() - 1).replace("\\\"", "\"").replace("\\\n", "")
                : token;
        advance();
        return id;
    }

    boolean accept(String wanted) throws IOException {
        boolean found = token.equalsIgnoreCase(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() throws IOException {
        int start = matcher.usePattern(BLANK).region(end, text.length()).lookingAt() ? matcher.end() : end;
        if (!matcher.usePattern(TOKEN).region(start, text.length()).lookingAt()) {
            throw TextFile.faultAt(text, start, "A stray or unclosed " + text.charAt(start) + " is here.");
        }
        refuseSlips(start, matcher.group());
        end = matcher.end();
        for (int depth = text.startsWith("<", start) ? 1 : 0; depth > 0; end++) {
            if (end == text.length()) {
                throw TextFile.faultAt(text, start, "A < is never closed.");
            }
            depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
        }
        token = text.substring(start, end);
    }

    /** Either would split a name into two nodes. */
    private void refuseSlips(int start, String next) throws IOException {
        Tokens.refuseCurlyQuote(text, start);
        if (start == end && !SYMBOLS.contains(token) && !SYMBOLS.contains(next) && next.startsWith("-")) {
            throw TextFile.faultAt(text, start, "The name " + token + next + " has a hyphen, and needs quotes.");
        }
    }

    IOException fault(String message) {
        return TextFile.faultAt(text, end, message);
    }

    IOException expected(String what) {
        return TextFile.faultAt(
                text,
                end,
                "Expected " + what + ", but found " + (token.isEmpty() ? "the end of the file" : token) + ".");
    }
}
