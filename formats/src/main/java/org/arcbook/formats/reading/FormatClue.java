package org.arcbook.formats.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What shows that a text is in one format and in no other, whatever the file is called. */
interface FormatClue {
    /** For a format that only its extension or the user can tell. */
    FormatClue NONE = text -> false;

    Pattern COMMENTS = Pattern.compile("(?s)(?:\\s++|(?:[#%]|//)[^\n]*+|/\\*.*?\\*/)*+");

    boolean isIn(String text);

    /** The text begins so, after any blanks and comments. */
    static FormatClue beginning(String pattern) {
        Pattern beginning = Pattern.compile(pattern);
        return text -> {
            Matcher matcher = COMMENTS.matcher(text);
            int start = matcher.lookingAt() ? matcher.end() : 0;
            return matcher.usePattern(beginning).region(start, text.length()).lookingAt();
        };
    }
}
