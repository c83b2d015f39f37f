package org.arcbook.host;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;

/**
 * Turns off Swing's HTML in every label, cell, button, menu and tooltip. Gephi puts a file's words into them as they
 * are, and Swing would load the pictures that those name. Only the explanations in Gephi's dialogs remain markup.
 */
public final class PlainText {
    private static final String NO_HTML = "html.disable";
    private static final List<String> DELEGATES = List.of(
            "LabelUI",
            "ToolTipUI",
            "ButtonUI",
            "ToggleButtonUI",
            "CheckBoxUI",
            "RadioButtonUI",
            "MenuUI",
            "MenuItemUI",
            "CheckBoxMenuItemUI",
            "RadioButtonMenuItemUI");
    private static final List<String> BUNDLES_WITH_MARKUP = List.of(
            "org.gephi.desktop.datalab.general.actions.Bundle",
            "org.gephi.datalab.plugin.manipulators.columns.merge.ui.Bundle",
            "org.gephi.datalab.plugin.manipulators.general.Bundle",
            "org.gephi.datalab.plugin.manipulators.general.ui.Bundle",
            "org.gephi.datalab.plugin.manipulators.nodes.ui.Bundle");

    private PlainText() {}

    /** Reaches the components that are made from now on, under any look and feel. */
    static void install() {
        String name = PlainText.class.getName();
        UIManager.put(name, PlainText.class);
        DELEGATES.forEach(id -> UIManager.put(id, name));
    }

    /** Swing calls this for a component's delegate, before it has looked at the text. */
    public static ComponentUI createUI(JComponent component) {
        if (component instanceof JLabel && component.getClientProperty(NO_HTML) == null) {
            // This listener comes before the delegate's.
            component.addPropertyChangeListener("text", change -> judge(component, (String) change.getNewValue()));
            judge(component, ((JLabel) component).getText());
        } else if (component.getClientProperty(NO_HTML) == null) {
            component.putClientProperty(NO_HTML, true);
        }
        UIDefaults look = UIManager.getLookAndFeelDefaults();
        // Swing's own class loader does not see the module of the look and feel.
        look.computeIfAbsent("ClassLoader", key -> Lookup.getDefault().lookup(ClassLoader.class));
        return look.getUI(component);
    }

    private static void judge(JComponent label, @Nullable String text) {
        boolean markup = text != null && BasicHTML.isHTMLString(text) && Markup.TEXTS.contains(withoutNumbers(text));
        label.putClientProperty(NO_HTML, !markup);
    }

    /** One of Gephi's texts is filled in with a count. */
    private static String withoutNumbers(String text) {
        return text.replaceAll("\\{0}|\\p{Nd}[\\p{Nd}.,\\u00a0\\u202f]*", "0");
    }

    /** Loaded on first use. */
    private static final class Markup {
        static final Set<String> TEXTS = BUNDLES_WITH_MARKUP.stream()
                .map(NbBundle::getBundle)
                .flatMap(bundle -> bundle.keySet().stream().map(bundle::getString))
                .filter(BasicHTML::isHTMLString)
                .map(PlainText::withoutNumbers)
                .collect(Collectors.toSet());
    }
}
