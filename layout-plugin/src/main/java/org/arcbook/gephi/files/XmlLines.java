package org.arcbook.gephi.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.arcbook.drawing.export.XmlCharacters;
import org.jspecify.annotations.Nullable;

/** Writes indented XML. Java's stream writer leaves line breaks in attributes bare, and they come back as spaces. */
final class XmlLines {
    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;
    private boolean afterText;
    private int blanked;

    XmlLines(Writer out) throws IOException {
        this.out = out;
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    XmlLines open(String name) throws IOException {
        out.write((inTag ? ">\n" : "\n") + "  ".repeat(open.size()) + "<" + name);
        open.push(name);
        inTag = true;
        return this;
    }

    /** An attribute, unless the value is null. */
    XmlLines with(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            out.write(" " + name + "=\"" + escaped(value.toString()) + "\"");
        }
        return this;
    }

    XmlLines withId(String name, Object id) throws IOException {
        return with(name, XmlCharacters.id(id.toString()));
    }

    XmlLines text(String text) throws IOException {
        out.write(">" + escaped(text));
        inTag = false;
        afterText = true;
        return this;
    }

    XmlLines close() throws IOException {
        String name = open.pop();
        out.write(inTag ? "/>" : (afterText ? "" : "\n" + "  ".repeat(open.size())) + "</" + name + ">");
        out.write(open.isEmpty() ? "\n" : "");
        inTag = false;
        afterText = false;
        return this;
    }

    /** How many values held a character that XML forbids. */
    int blanked() {
        return blanked;
    }

    private String escaped(String text) {
        String allowed = XmlCharacters.replaced(text);
        blanked += allowed.equals(text) ? 0 : 1;
        return allowed.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
