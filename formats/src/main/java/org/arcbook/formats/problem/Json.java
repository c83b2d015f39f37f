package org.arcbook.formats.problem;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Strict JSON, with errors that name the field: each is an {@link IllegalArgumentException} for the user. */
public final class Json {
    private static final int MAX_DEPTH = 20;
    private static final Pattern NO_LETTER = Pattern.compile("(?<=\\d)\\.0+$|[^\\p{L}\\p{N}]");

    private Json() {}

    public static JsonObject parseObject(String text) {
        return parseObject(text, "problem");
    }

    /** Errors call the text by this noun. */
    public static JsonObject parseObject(String text, String noun) {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            JsonElement value = read(reader, 0);
            if (!value.isJsonObject() || reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IllegalArgumentException("A " + noun + " must be one JSON object.");
            }
            return value.getAsJsonObject();
        } catch (IOException e) {
            throw new IllegalArgumentException("The " + noun + " is not valid JSON" + JsonSlips.explain(text, e), e);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "The " + noun
                            + " has a number that is out of range, or a broken \\u escape. A backslash in a path must be doubled, or be a /.",
                    e);
        }
    }

    /** Unlike Gson's own tree reader, this refuses a field that is given twice. */
    private static JsonElement read(JsonReader reader, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "The JSON is nested more than " + MAX_DEPTH + " levels deep, which is the limit.");
        }
        switch (reader.peek()) {
            case BEGIN_OBJECT:
                JsonObject object = new JsonObject();
                reader.beginObject();
                while (reader.hasNext()) {
                    String name = reader.nextName();
                    if (object.has(name)) {
                        throw new IllegalArgumentException("The field \"" + name + "\" is given twice.");
                    }
                    object.add(name, read(reader, depth + 1));
                }
                reader.endObject();
                return object;
            case BEGIN_ARRAY:
                JsonArray array = new JsonArray();
                reader.beginArray();
                while (reader.hasNext()) {
                    array.add(read(reader, depth + 1));
                }
                reader.endArray();
                return array;
            case NUMBER:
                return new JsonPrimitive(new BigDecimal(reader.nextString()));
            case BOOLEAN:
                return new JsonPrimitive(reader.nextBoolean());
            case NULL:
                reader.nextNull();
                return JsonNull.INSTANCE;
            default:
                return new JsonPrimitive(reader.nextString());
        }
    }

    /** A number counts as text, since many files number their nodes. */
    public static String text(String field, JsonElement value) {
        if (!value.isJsonPrimitive() || value.getAsJsonPrimitive().isBoolean()) {
            throw wrong(field, "text", value);
        }
        return value.getAsString();
    }

    public static BigDecimal number(String field, JsonElement value) {
        if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isNumber()) {
            throw wrong(field, "a number", value);
        }
        return value.getAsBigDecimal();
    }

    public static long whole(String field, JsonElement value) {
        try {
            return number(field, value).longValueExact();
        } catch (ArithmeticException e) {
            throw wrong(field, "a whole number of at most 18 digits", value);
        }
    }

    public static JsonArray list(String field, JsonElement value) {
        if (!value.isJsonArray()) {
            throw wrong(field, "a list", value);
        }
        return value.getAsJsonArray();
    }

    /** Reads each item. An error says which one it is about. */
    public static <T> List<T> items(String field, JsonElement value, Function<JsonElement, T> reader) {
        List<T> items = new ArrayList<>();
        for (JsonElement item : list(field, value)) {
            try {
                items.add(reader.apply(item));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(field + "[" + items.size() + "]: " + e.getMessage(), e);
            }
        }
        return items;
    }

    public static List<String> texts(String field, JsonElement value) {
        return list(field, value).asList().stream()
                .map(item -> text(field, item))
                .collect(Collectors.toList());
    }

    public static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    /** A constant as JSON spells it, such as {@code between-in-order}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** One of the format's own words, in which letter case and blanks around it mean nothing. */
    public static String keyword(String field, JsonElement value) {
        return text(field, value).strip().toLowerCase(Locale.ROOT);
    }

    /** A question that begins with a space, if a known name differs only in case, blanks, accents or punctuation; else empty. */
    public static String hint(String unknown, Collection<String> known) {
        String letters = letters(unknown);
        return known.stream()
                .filter(name -> !letters.isEmpty() && letters(name).equals(letters))
                .findFirst()
                .map(name -> " Did you mean \"" + name + "\"?")
                .orElse("");
    }

    private static String letters(String name) {
        return NO_LETTER
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static <T extends Enum<T>> T constant(String field, JsonElement value, Class<T> type) {
        List<String> words = new ArrayList<>();
        for (T constant : type.getEnumConstants()) {
            if (word(constant).equals(keyword(field, value))) {
                return constant;
            }
            words.add(word(constant));
        }
        String last = words.remove(words.size() - 1);
        throw wrong(field, String.join(", ", words) + " or " + last, value);
    }

    public static IllegalArgumentException wrong(String field, String wanted, JsonElement value) {
        return new IllegalArgumentException("\"" + field + "\" must be " + wanted + ", not " + shown(value) + ".");
    }

    static String shown(JsonElement value) {
        String text = value.toString();
        return text.length() > 60 ? text.substring(0, 60) + "..." : text;
    }
}
