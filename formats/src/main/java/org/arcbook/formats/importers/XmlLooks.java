package org.arcbook.formats.importers;

import java.awt.Color;
import java.util.Map;
import java.util.Set;
import org.arcbook.formats.text.Tokens;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportUtils;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/** The looks of a node or an edge that Gephi's importers miss, as yEd's, or fail on, as GEXF's colors. */
final class XmlLooks {
    private static final Set<String> LABELS = Set.of("nodelabel", "edgelabel", "label", "label.text");
    private static final int FULL = 255;

    private String label = "";
    /** A node can have several labels, and a group has one for each of its states. */
    private boolean labelIsWhole;

    private @Nullable Color colour;
    private float x = Float.NaN;
    private float y = Float.NaN;

    /** False if there is no such color. An opacity that is none, as NetworkX's "None", costs only itself. */
    boolean takeFromGexf(Map<String, String> given) {
        Color opaque = given.containsKey("hex") ? spelled(given.get("hex")) : mixed(given);
        if (opaque == null) {
            return false;
        }
        double opacity = number(given, "a", 1);
        int alpha = opacity >= 0 && opacity <= 1 ? (int) (opacity * FULL) : FULL;
        colour = new Color(opaque.getRed(), opaque.getGreen(), opaque.getBlue(), alpha);
        return true;
    }

    /** The sign may be missing, and an opacity may follow the six digits. */
    private static @Nullable Color spelled(String text) {
        return ImportUtils.parseColor(text.strip().replaceFirst("^#?(\\p{XDigit}{6})(\\p{XDigit}{2})?$", "#$1"));
    }

    private static @Nullable Color mixed(Map<String, String> given) {
        int rgb = 0;
        for (String channel : new String[] {"r", "g", "b"}) {
            double value = number(given, channel, 0);
            // A fraction below 1 is on another scale.
            if (!(value == 0 || (value >= 1 && value <= FULL))) {
                return null;
            }
            rgb = rgb << Byte.SIZE | (int) Math.round(value);
        }
        return given.isEmpty() ? null : new Color(rgb);
    }

    void takeFromYed(String element, Map<String, String> given) {
        if (LABELS.contains(element) && !labelIsWhole) {
            labelIsWhole = !label.isBlank();
            takeTextFromYed(element, given.getOrDefault("text", ""));
        } else if (element.equals("fill") && colour == null && given.containsKey("color")) {
            colour = spelled(given.get("color"));
        } else if (element.equals("geometry") && Float.isNaN(x)) {
            x = (float) (number(given, "x", 0) + number(given, "width", 0) / 2);
            // The editor's y axis points down, and Gephi's up.
            y = (float) -(number(given, "y", 0) + number(given, "height", 0) / 2);
        }
    }

    void takeTextFromYed(String element, String text) {
        if (LABELS.contains(element) && !labelIsWhole) {
            label += text;
        }
    }

    /** NaN if the attribute is there and no number. */
    private static double number(Map<String, String> given, String attribute, double absent) {
        String text = given.getOrDefault(attribute, "").strip();
        return text.isEmpty() ? absent : Tokens.isNumber(text) ? Tokens.number(text) : Double.NaN;
    }

    /** What the file's own data says comes first. */
    void applyTo(ElementDraft draft) {
        if (!label.isBlank() && draft.getLabel() == null) {
            draft.setLabel(label.strip().replaceAll("\\s+", " "));
        }
        if (colour != null && draft.getColor() == null) {
            draft.setColor(colour);
        }
        if (draft instanceof NodeDraft && Float.isFinite(x) && Float.isFinite(y)) {
            ((NodeDraft) draft).setX(x);
            ((NodeDraft) draft).setY(y);
        }
    }
}
