package org.arcbook.gephi;

import java.text.MessageFormat;
import java.util.Locale;
import org.openide.util.NbBundle;

/** The plugin's words, by the folder of their Bundle.properties. */
public enum Bundles {
    BANNER("window.extending"),
    CHOICES("window.choices"),
    COMPARISON("window.comparison"),
    EDITING("menu.editing"),
    FILES("files"),
    GENERATE("menu.generate"),
    IMPORTING("importing"),
    MENU("menu"),
    OPTIONS("options"),
    PROOFS("window.proofs"),
    RULE_EDITOR("window.ruleeditor"),
    RULES("workspace.rules"),
    SETTINGS("settings"),
    SOLVE_BAR("window.solvebar"),
    SOLVING("solving"),
    STATISTICS("statistics"),
    WINDOW("window"),
    WORKSPACE("workspace");

    private final String path;

    Bundles(String folder) {
        path = "org.arcbook.gephi." + folder + ".Bundle";
    }

    public String text(String key, Object... arguments) {
        String pattern = NbBundle.getBundle(path, Locale.getDefault(), Bundles.class.getClassLoader())
                .getString(key);
        return MessageFormat.format(pattern, arguments);
    }
}
