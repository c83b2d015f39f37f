package org.arcbook.drawing.export;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test on labels that some format could misread, each with what a reader should see on one line. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{index}")
@MethodSource("org.arcbook.drawing.export.AwkwardText$Samples#all")
public @interface AwkwardText {
    /** The labels. */
    final class Samples {
        private Samples() {}

        public static Stream<Arguments> all() {
            return Stream.concat(
                    Stream.of(
                                    "<html><b>x",
                                    "a&amp;b]]>",
                                    "5% \\x{y}$#_^~",
                                    "=1+1",
                                    "profile: x",
                                    "data:image/png;base64",
                                    "\"q'",
                                    "שלום",
                                    "😀")
                            .map(text -> arguments(text, text)),
                    Stream.of(
                            arguments("a\nb", "a b"),
                            arguments("a\u001bb\u009bc", "a b c"),
                            arguments("a\ud800b", "a b"),
                            arguments("a\u2028b", "a b"),
                            arguments("a\u202eb", "ab")));
        }
    }
}
