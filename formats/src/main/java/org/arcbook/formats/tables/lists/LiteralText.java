package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.tables.lists.Term.Shape;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;

/** Parses what Python, Sage and Mathematica print of lists, dictionaries, edges and calls. Nothing is evaluated. */
final class LiteralText {
    private static final int DEPTH = 20;
    /** An edge takes three terms, and little memory beside what is built from it. */
    private static final int TERMS_PER_EDGE = 8;

    private static final Pattern BLANKS = Pattern.compile("(?s)(?:[\\s\\h]++|#[^\n]*+|\\(\\*.*?\\*\\))*+");
    private static final Pattern ATOM = Pattern.compile("[-+]?\\d[\\d.]*+[eE][-+]\\d++|-?[\\p{L}\\p{M}\\p{N}_.$]++");
    private static final Pattern UNDIRECTED =
            Pattern.compile("<->|--(?!>)|\u2194|\uf3d4|\uf120|\\\\\\[(UndirectedEdge|TwoWayRule)]");
    private static final Pattern DIRECTED = Pattern.compile("--?>|\u2192|\uf3d5|\uf522|\\\\\\[(DirectedEdge|Rule)]");
    private static final Pattern ASSIGNMENT = Pattern.compile("(sage:|>>>|Out\\[\\d+][=:])?\\h*+(\\w++\\h*+=)?");

    private final String text;
    private final Matcher matcher;
    private int at;
    private long line = 1;
    /** Where the last term ended. */
    private long lastLine = 1;

    private long terms;

    private LiteralText(String text) {
        this.text = text;
        matcher = BLANKS.matcher(text);
    }

    /** Several terms, one on each line or all parted by commas, count as a list. */
    static Term parse(String text) throws IOException {
        LiteralText parser = new LiteralText(text);
        parser.advance(0);
        parser.take(ASSIGNMENT);
        List<Term> all = new ArrayList<>();
        boolean sharesLines = false;
        boolean lacksComma = false;
        while (parser.at < text.length()) {
            Term term = parser.term(0);
            if (term.shape == Shape.ATOM || term.shape == Shape.ENTRY || term.shape == Shape.SETTING) {
                throw term.place().fault("A list, a dictionary or an edge must come here.");
            }
            all.add(term);
            boolean comma = parser.take(',') || parser.take(';');
            if (parser.at < text.length()) {
                sharesLines |= parser.line == parser.lastLine;
                lacksComma |= !comma;
                if (sharesLines && lacksComma) {
                    throw parser.expected("A comma");
                }
            }
        }
        if (all.isEmpty()) {
            throw parser.expected("A list");
        }
        return all.size() == 1 ? all.get(0) : new Term(Shape.LIST, "", all, all.get(0).line);
    }

    private Term term(int depth) throws IOException {
        if (depth > DEPTH) {
            throw new NestedTooDeeply(line);
        }
        Term left = primary(depth);
        Shape shape = take(':')
                ? Shape.ENTRY
                : take('=') ? Shape.SETTING : take(UNDIRECTED) ? Shape.EDGE : take(DIRECTED) ? Shape.ARC : null;
        return shape == null ? left : new Term(shape, "", List.of(left, term(depth + 1)), left.line);
    }

    private Term primary(int depth) throws IOException {
        ReadingLimits.checkGraph(0, ++terms / TERMS_PER_EDGE);
        long start = line;
        if (isAt("([{")) {
            return new Term(isAt("(") ? Shape.TUPLE : Shape.LIST, "", bracketed(depth), start);
        }
        if (isAt("'\"")) {
            return new Term(Shape.ATOM, quoted(), List.of(), start);
        }
        if (!matcher.usePattern(ATOM).region(at, text.length()).lookingAt()) {
            throw expected("A node or a bracket");
        }
        String word = matcher.group();
        int end = matcher.end();
        advance(end);
        return at == end && isAt("([")
                ? new Term(Shape.CALL, word, bracketed(depth), start)
                : new Term(Shape.ATOM, word, List.of(), start);
    }

    private List<Term> bracketed(int depth) throws IOException {
        char closing = ")]}".charAt("([{".indexOf(text.charAt(at)));
        advance(at + 1);
        List<Term> parts = new ArrayList<>(2);
        while (!take(closing)) {
            parts.add(term(depth + 1));
            if (!take(',') && !isAt(String.valueOf(closing))) {
                throw expected("A comma or " + closing);
            }
        }
        return parts;
    }

    private String quoted() throws IOException {
        StringBuilder word = new StringBuilder();
        for (int i = at + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == text.charAt(at)) {
                advance(i + 1);
                return word.toString();
            }
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if (text.charAt(i) != '\\') {
                word.append(text.charAt(i));
            } else if (next == 'u'
                    && i + 6 < text.length()
                    && text.substring(i + 2, i + 6).matches("\\p{XDigit}+")) {
                word.append((char) Integer.parseInt(text.substring(i + 2, i + 6), 16));
                i += 5;
            } else {
                word.append("\\'\"".indexOf(next) >= 0 ? text.charAt(++i) : '\\');
            }
        }
        throw TextFile.faultOnLine(line, "A quote is not closed.");
    }

    private boolean isAt(String signs) {
        return at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
    }

    private boolean take(char sign) {
        boolean found = at < text.length() && text.charAt(at) == sign;
        if (found) {
            advance(at + 1);
        }
        return found;
    }

    private boolean take(Pattern sign) {
        boolean found = matcher.usePattern(sign).region(at, text.length()).lookingAt();
        if (found) {
            advance(matcher.end());
        }
        return found;
    }

    /** To the end of a token, and past the blanks and comments after it. */
    private void advance(int end) {
        lastLine = line;
        int next = matcher.usePattern(BLANKS).region(end, text.length()).lookingAt() ? matcher.end() : end;
        for (; at < next; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    private IOException expected(String what) {
        return TextFile.faultOnLine(
                line,
                what + " must come here, not "
                        + (at == text.length() ? "the end of the file" : TextFile.quoted(text.substring(at, at + 1)))
                        + ".");
    }

    /** Only a literal gets this far, so it is evidence of one. */
    static final class NestedTooDeeply extends IOException {
        private static final long serialVersionUID = 1;

        NestedTooDeeply(long line) {
            super("Line " + line + ": The file is nested more than " + DEPTH + " levels deep, which is the limit.");
        }
    }
}
