package org.arcbook.formats.tables.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.tables.Row;
import org.arcbook.formats.text.Tokens;

/** A part of a literal. */
final class Term {
    enum Shape {
        /** A number, a word or a quoted text. */
        ATOM,
        TUPLE,
        /** In square brackets or braces. */
        LIST,
        /** A name and its arguments. */
        CALL,
        /** Two terms with a colon between them. */
        ENTRY,
        /** Two terms with an equals sign between them. */
        SETTING,
        EDGE,
        ARC
    }

    final Shape shape;
    /** An atom without its quotes, or the name of a call. */
    final String word;

    final List<Term> parts;
    final long line;

    Term(Shape shape, String word, List<Term> parts, long line) {
        this.shape = shape;
        this.word = word;
        this.parts = parts;
        this.line = line;
    }

    boolean isSequence() {
        return shape == Shape.TUPLE || shape == Shape.LIST;
    }

    boolean isDictionary() {
        return shape == Shape.LIST && parts.stream().allMatch(part -> part.shape == Shape.ENTRY);
    }

    boolean isNumber() {
        return shape == Shape.ATOM && Tokens.isNumber(word);
    }

    Term part(int index) {
        return parts.get(index);
    }

    /** Where messages point. */
    Row place() {
        return new Row(line, List.of());
    }

    /** As a node: an atom, or a tuple such as {@code (0, 1)}. */
    String name() throws IOException {
        if (shape == Shape.ATOM && !word.isEmpty()) {
            return word;
        }
        if (shape == Shape.CALL && parts.size() == 1 && word.matches("(np|numpy)\\.\\w+")) {
            return part(0).name();
        }
        if (!isSequence() || parts.isEmpty()) {
            throw place().fault("A node must be a number, a name or a tuple of them.");
        }
        List<String> names = new ArrayList<>();
        for (Term part : parts) {
            names.add(part.name());
        }
        return "(" + String.join(", ", names) + ")";
    }
}
