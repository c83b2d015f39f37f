package org.arcbook.gephi.window.choices;

import static org.arcbook.gephi.Bundles.CHOICES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.gephi.graph.api.GraphModel;

/** The solve bar's fields for an arc diagram. A change asks for a new drawing at once. */
public final class DiagramChoices extends JPanel {
    private static final long serialVersionUID = 1;

    private final ChoiceBox group;
    private final ChoiceBox order;
    private final ChoiceBox sides;
    private transient RunSettings settings = new RunSettings(null);

    public DiagramChoices(Runnable drawAgain) {
        setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
        group = field(Setting.DIAGRAM_GROUP, drawAgain);
        order = field(Setting.DIAGRAM_ORDER, drawAgain);
        sides = field(Setting.DIAGRAM_SIDES, drawAgain);
    }

    private ChoiceBox field(Setting<String> setting, Runnable drawAgain) {
        ChoiceBox box = new ChoiceBox(CHOICES.text(setting.key + ".sample"), value -> {
            settings.set(setting, value);
            drawAgain.run();
        });
        JLabel label = new JLabel(CHOICES.text(setting.key));
        label.setLabelFor(box);
        box.setToolTipText(CHOICES.text(setting.key + ".hint"));
        add(label);
        add(Box.createHorizontalStrut(4));
        add(box);
        add(Box.createHorizontalStrut(10));
        return box;
    }

    /** The look is that of the drawing beside the bar, and says which column was picked. */
    public void display(RunSettings shown, GraphModel model, Look drawn) {
        settings = shown;
        Map<String, String> columns = NodeOrders.dataColumns(model);
        String chosen = shown.get(Setting.DIAGRAM_GROUP);
        Map<String, String> groups = new LinkedHashMap<>();
        groups.put(
                Setting.AUTOMATIC,
                drawn.column(Role.GROUP)
                        .filter(picked -> chosen.equals(Setting.AUTOMATIC) && drawn.has(Look.Option.ARC_DIAGRAM))
                        .map(columns::get)
                        .map(title -> CHOICES.text("auto.picked", title))
                        .orElse(CHOICES.text("auto")));
        groups.put(Look.NONE, CHOICES.text("none"));
        groups.putAll(columns);
        group.offer(groups, chosen);

        Map<String, String> orders = new LinkedHashMap<>();
        orders.put("", CHOICES.text("diagramOrder.free"));
        orders.putAll(columns);
        List.of("label", "id", NodeColumn.DEGREE).forEach(id -> orders.putIfAbsent(id, CHOICES.text("column." + id)));
        order.offer(orders, shown.get(Setting.DIAGRAM_ORDER));

        Map<String, String> counts = new LinkedHashMap<>();
        Setting.DIAGRAM_SIDES.choices.forEach(value -> counts.put(value, Setting.DIAGRAM_SIDES.nameOf(value)));
        sides.offer(counts, shown.get(Setting.DIAGRAM_SIDES));

        // An axis takes the place of both.
        boolean spaced = drawn.column(Role.SPACE)
                .filter(orders::containsKey)
                .filter(id -> !id.isEmpty())
                .isPresent();
        group.setEnabled(!spaced);
        order.setEnabled(!spaced);
    }
}
