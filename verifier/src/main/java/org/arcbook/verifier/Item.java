package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A JSON object of the statement. A list that is left out is empty. */
final class Item {
    private final JsonObject fields;

    Item(JsonElement json) {
        fields = json.getAsJsonObject();
    }

    boolean has(String name) {
        return fields.has(name);
    }

    private JsonElement get(String name) {
        require(has(name), "The field \"" + name + "\" is missing.");
        return fields.get(name);
    }

    String text(String name) {
        return get(name).getAsString();
    }

    long number(String name) {
        return get(name).getAsLong();
    }

    Item item(String name) {
        return new Item(get(name));
    }

    <T> List<T> list(String name, Function<JsonElement, T> read) {
        return has(name)
                ? get(name).getAsJsonArray().asList().stream().map(read).collect(Collectors.toList())
                : List.of();
    }

    /** Numbers from 0 to below the limit. */
    int[] indices(String name, int limit) {
        return has(name) ? indices(get(name), limit) : new int[0];
    }

    static int[] indices(JsonElement list, int limit) {
        int[] numbers = list.getAsJsonArray().asList().stream()
                .mapToInt(JsonElement::getAsInt)
                .toArray();
        require(
                Arrays.stream(numbers).allMatch(i -> i >= 0 && i < limit),
                "A list names a node, an edge or a page that does not exist.");
        return numbers;
    }

    /** A field that this version does not know could change what is claimed. */
    void allowOnly(String... names) {
        fields.keySet()
                .forEach(name -> require(List.of(names).contains(name), "The field \"" + name + "\" is unknown."));
    }

    static <T extends Enum<T>> T constant(Class<T> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> word(each).equals(word))
                .findFirst()
                .orElseThrow(() -> new Rejection("The word \"" + word + "\" is unknown."));
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
