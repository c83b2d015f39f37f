package org.arcbook.drawing.style;

import java.awt.Color;
import java.awt.Font;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How labels are written, where the user has settings for that. Immutable. */
public final class Lettering {
    public static final Lettering DEFAULT = new Lettering(null, 1, true, id -> Optional.empty());

    private final @Nullable Font face;
    private final double scale;
    private final boolean proportional;
    private final Function<String, Optional<Color>> colours;

    /** Without a face, labels are in the picture's own. Colours are asked by the id of a node or an edge. */
    public Lettering(
            @Nullable Font face, double scale, boolean proportional, Function<String, Optional<Color>> colours) {
        this.face = face;
        this.scale = scale;
        this.proportional = proportional;
        this.colours = colours;
    }

    public @Nullable Font face() {
        return face;
    }

    /** Multiplies the size that suits the picture. */
    public double scale() {
        return scale;
    }

    /** Whether larger nodes have larger labels. */
    public boolean isProportional() {
        return proportional;
    }

    public Color colourOf(String id, Color ink) {
        return colours.apply(id).orElse(ink);
    }
}
