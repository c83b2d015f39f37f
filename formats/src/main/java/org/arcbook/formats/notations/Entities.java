package org.arcbook.formats.notations;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GML and DOT spell characters as HTML does. This knows the numbered ones and those that XML names. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,4}));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">", "nbsp", "\u00a0");

    private Entities() {}

    static String decoded(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return ENTITY.matcher(text).replaceAll(entity -> {
            if (entity.group(3) != null) {
                return Matcher.quoteReplacement(NAMED.getOrDefault(entity.group(3), entity.group()));
            }
            int code =
                    entity.group(1) == null ? Integer.parseInt(entity.group(2), 16) : Integer.parseInt(entity.group(1));
            return Matcher.quoteReplacement(
                    code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : entity.group());
        });
    }
}
