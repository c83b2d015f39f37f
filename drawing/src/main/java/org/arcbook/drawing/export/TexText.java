package org.arcbook.drawing.export;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Spells any text so that LaTeX prints it and never runs it. */
final class TexText {
    /** Prints a character where the engine and font have it, and else its code point, so that every file compiles. */
    static final String UNICODE_MACRO = String.join(
            "\n",
            "  % A character beyond ASCII or, if the font lacks it, its code point in the room of one letter.",
            "  \\def\\arcbookcode#1#2#3;{\\scalebox{0.4}{\\vbox{\\offinterlineskip\\hbox{#1#2}\\kern2pt\\hbox{#3}}\\kern3pt}}",
            "  \\def\\arcbookchar#1#2{\\ifdefined\\Umathchar\\iffontchar\\font\\string\"#1 #2\\else\\arcbookcode#1;\\fi",
            "    \\else\\ifcsname u8:\\detokenize{#2}\\endcsname#2\\else\\arcbookcode#1;\\fi\\fi}",
            "");

    private static final Map<Character, String> NAMES = Map.of(
            '\\', "textbackslash",
            '^', "textasciicircum",
            '~', "textasciitilde",
            '<', "textless",
            '>', "textgreater",
            '|', "textbar",
            '"', "textquotedbl",
            '\'', "textquotesingle",
            '`', "textasciigrave");

    private TexText() {}

    /** Beyond Latin Extended-A, pdfLaTeX has little more than these. */
    static boolean needsOtherFont(int c) {
        return c > 0x17F && "ȘșȚțǍǎǏǐǑǒǓǔǦǧ–—‘’‚“”„†‡•…‰‹›€™←↑→↓".indexOf(c) < 0;
    }

    static String escape(String text) {
        StringBuilder tex = new StringBuilder();
        int previous = 0;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (c == previous && "-,<>".indexOf(c) >= 0) {
                // Two of these would merge into one sign.
                tex.append("\\/");
            }
            if (Character.isISOControl(c)) {
                tex.append(' ');
            } else if (c > '~') {
                tex.append(String.format(Locale.ROOT, "\\arcbookchar{%04X}{%c}", c, c));
            } else if (NAMES.containsKey((char) c)) {
                tex.append('\\').append(NAMES.get((char) c)).append("{}");
            } else if ("#$%&_{}".indexOf(c) >= 0 || (c == ' ' && previous == ' ')) {
                tex.append('\\').append((char) c);
            } else {
                tex.append((char) c);
            }
            previous = c;
        }
        return tex.toString();
    }
}
