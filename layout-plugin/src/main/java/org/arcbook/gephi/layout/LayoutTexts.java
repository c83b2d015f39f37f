package org.arcbook.gephi.layout;

import org.openide.util.NbBundle;

/** This package's bundle. */
final class LayoutTexts {
    private LayoutTexts() {}

    static String get(String key, Object... arguments) {
        return NbBundle.getMessage(LayoutTexts.class, key, arguments);
    }
}
