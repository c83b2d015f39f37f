package org.arcbook.drawing.style;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Colours for pages, categories and amounts. The first six for pages are Okabe and Ito's. Each later one is the colour farthest from all before it, to normal
 * vision and to simulated protanopia and deuteranopia (Viénot, Brettel and Mollon, 1999), among those that show on both
 * white and black.
 */
public final class Palette {
    /** How many categories can be told apart by colour. */
    public static final int CATEGORIES = 12;

    private static final int[] OF_CATEGORIES = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7048A8, 0x8FA31E, 0xB0243F, 0x1F6668, 0x8C613C,
        0xF2837A
    };

    /** From light to dark, so that it reads in grey too. */
    private static final int[] RAMP = {0xE0C020, 0x6CC05A, 0x21968B, 0x35608D, 0x440F62};

    private static final int SIZE = 64;
    private static final List<Color> COLOURS = choose();

    private Palette() {}

    /** Pages count from 1. The colours repeat after 64 pages. */
    public static Color ofPage(int page) {
        return COLOURS.get(Math.floorMod(page - 1, SIZE));
    }

    /** Ranks count from 0. The colours repeat after {@link #CATEGORIES}. */
    public static Color ofCategory(int rank) {
        return new Color(OF_CATEGORIES[rank % CATEGORIES]);
    }

    /** The share runs from 0 to 1. */
    public static Color ofAmount(double share) {
        double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int step = Math.min(RAMP.length - 2, (int) place);
        return blend(new Color(RAMP[step]), new Color(RAMP[step + 1]), place - step);
    }

    public static boolean isGrey(Color colour) {
        return Math.abs(colour.getRed() - colour.getGreen()) + Math.abs(colour.getGreen() - colour.getBlue()) < 24;
    }

    /** The colour with its opacity multiplied. */
    public static Color faded(Color colour, double opacity) {
        int alpha = (int) Math.round(colour.getAlpha() * Math.max(0, Math.min(1, opacity)));
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    /** Near-black or white, whichever reads better on this colour. */
    public static Color inkOn(Color ground) {
        return isDark(ground) ? Color.WHITE : new Color(0x22262B);
    }

    public static boolean isDark(Color colour) {
        return oklab(linear(colour.getRed()), linear(colour.getGreen()), linear(colour.getBlue()))[0] <= 0.65;
    }

    /** The opaque colour that lies this share of the way from one colour to another. */
    public static Color blend(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    private static double linear(int channel) {
        return Math.pow(channel / 255.0, 2.2);
    }

    /** How far apart two colours are to the kind of vision that confuses them most, in Oklab units. */
    public static double distance(Color a, Color b) {
        return distance(appearance(a), appearance(b));
    }

    private static List<Color> choose() {
        List<Color> chosen = IntStream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
                .mapToObj(Color::new)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Color> candidates = IntStream.range(0, 12 * 12 * 12)
                .mapToObj(i -> new Color(i / 144 * 22, i / 12 % 12 * 22, i % 12 * 22))
                .filter(colour -> isUsable(appearance(colour)))
                .collect(Collectors.toList());
        double[][] looks = candidates.stream().map(Palette::appearance).toArray(double[][]::new);
        double[] nearest = new double[looks.length];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int known = 0; known < SIZE - 1; known++) {
            double[] look = appearance(chosen.get(known));
            int farthest = 0;
            for (int i = 0; i < looks.length; i++) {
                nearest[i] = Math.min(nearest[i], distance(looks[i], look));
                farthest = nearest[i] > nearest[farthest] ? i : farthest;
            }
            if (known == chosen.size() - 1) {
                chosen.add(candidates.get(farthest));
            }
        }
        return List.copyOf(chosen);
    }

    private static boolean isUsable(double[] look) {
        double chroma = Math.hypot(look[1], look[2]);
        return look[0] > 0.4 && look[0] < 0.75 && chroma > 0.06 && chroma < 0.19;
    }

    private static double distance(double[] a, double[] b) {
        double least = Double.MAX_VALUE;
        for (int i = 0; i < a.length; i += 3) {
            double light = a[i] - b[i];
            double green = a[i + 1] - b[i + 1];
            double blue = a[i + 2] - b[i + 2];
            least = Math.min(least, light * light + green * green + blue * blue);
        }
        return Math.sqrt(least);
    }

    /** Oklab coordinates for normal vision, protanopia and deuteranopia. */
    private static double[] appearance(Color colour) {
        double r = linear(colour.getRed());
        double g = linear(colour.getGreen());
        double b = linear(colour.getBlue());
        double protan = 0.1124 * r + 0.8876 * g;
        double deutan = 0.2928 * r + 0.7072 * g;
        return Stream.of(
                        oklab(r, g, b),
                        oklab(protan, protan, b + 0.004 * (r - g)),
                        oklab(deutan, deutan, b - 0.0223 * (r - g)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] oklab(double r, double g, double b) {
        double l = Math.cbrt(0.4122 * r + 0.5363 * g + 0.0514 * b);
        double m = Math.cbrt(0.2119 * r + 0.6807 * g + 0.1074 * b);
        double s = Math.cbrt(0.0883 * r + 0.2817 * g + 0.6300 * b);
        return new double[] {
            0.2105 * l + 0.7936 * m - 0.0041 * s,
            1.9780 * l - 2.4286 * m + 0.4506 * s,
            0.0259 * l + 0.7828 * m - 0.8087 * s
        };
    }
}
