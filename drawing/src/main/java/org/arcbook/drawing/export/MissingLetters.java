package org.arcbook.drawing.export;

import java.awt.Color;
import java.awt.Shape;
import java.lang.Character.UnicodeScript;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.scene.Scene;

/** Finds the texts of a scene that a font cannot show. */
final class MissingLetters implements Canvas {
    private final Function<Text, IntStream> lacking;
    private final Set<String> scripts = new LinkedHashSet<>();
    private String example = "";

    private MissingLetters(Function<Text, IntStream> lacking) {
        this.lacking = lacking;
    }

    /** Such as {@code Han and Thai characters, as in "..."}. The function gives the code points that a text lacks. */
    static Optional<String> in(Scene scene, Function<Text, IntStream> lacking) {
        MissingLetters found = new MissingLetters(lacking);
        scene.paint(found);
        return found.scripts.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", found.scripts) + " characters, as in \"" + found.example + "\"");
    }

    @Override
    public void text(Text text) {
        if (text.content().chars().anyMatch(c -> c > '~')) {
            lacking.apply(text).forEach(c -> {
                example = scripts.isEmpty() ? text.content() : example;
                scripts.add(scriptOf(c));
            });
        }
    }

    private static String scriptOf(int c) {
        UnicodeScript script = UnicodeScript.of(c);
        String name = script.name().replace('_', ' ');
        return Set.of(UnicodeScript.COMMON, UnicodeScript.INHERITED, UnicodeScript.UNKNOWN)
                        .contains(script)
                ? "special"
                : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {}

    @Override
    public void fill(Shape shape, Color colour) {}
}
