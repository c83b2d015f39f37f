package org.arcbook.drawing.export;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalInt;

/** The characters that XML cannot hold, even escaped: most control characters, and halves of surrogate pairs. */
public final class XmlCharacters {
    private XmlCharacters() {}

    /** The text with a space for each such character. */
    public static String replaced(String text) {
        int[] points = text.codePoints().map(c -> isForbidden(c) ? ' ' : c).toArray();
        return new String(points, 0, points.length);
    }

    private static boolean isForbidden(int c) {
        return c < ' ' ? "\t\n\r".indexOf(c) < 0 : (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }

    /** An id with such a character is refused, because a changed id would name something else. */
    public static String id(String id) throws IOException {
        OptionalInt found = id.codePoints().filter(XmlCharacters::isForbidden).findFirst();
        if (found.isPresent()) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "The id \"%s\" holds the character U+%04X, which XML forbids.",
                    replaced(id),
                    found.getAsInt()));
        }
        return id;
    }
}
