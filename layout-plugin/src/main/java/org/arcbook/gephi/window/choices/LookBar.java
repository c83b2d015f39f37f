package org.arcbook.gephi.window.choices;

import static org.arcbook.gephi.Bundles.CHOICES;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.ArcColours;
import org.arcbook.drawing.style.Look.Option;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.network.internal.Attribute;
import org.gephi.project.api.Workspace;

/** The row of choices for how any layout looks. It shows the view's look, and changes the workspace's. */
public final class LookBar extends JPanel {
    private static final long serialVersionUID = 1;

    private final PagesView view;
    private final transient Supplier<Optional<Workspace>> workspace;
    private final transient Map<Role, ChoiceBox> columns = new EnumMap<>(Role.class);
    private final transient Map<Option, JCheckBox> options = new EnumMap<>(Option.class);
    private final ChoiceBox arcs = new ChoiceBox("", name -> change(look -> look.with(ArcColours.valueOf(name))));

    public LookBar(PagesView view, Supplier<Optional<Workspace>> workspace) {
        super(new BorderLayout(8, 0));
        this.view = view;
        this.workspace = workspace;
        setBorder(BorderFactory.createEmptyBorder(2, 6, 6, 6));
        JPanel lists = new JPanel(new GridLayout(1, 0, 8, 0));
        for (Role role : List.of(Role.COLOUR, Role.SIZE, Role.LABEL, Role.SPACE)) {
            ChoiceBox box = new ChoiceBox("", id -> choose(role, id));
            columns.put(role, box);
            lists.add(titled(role.name(), box));
        }
        lists.add(titled("arcs", arcs));
        JPanel ticks = new JPanel(new GridLayout(2, 0));
        for (Option option : List.of(Option.WEIGHTS, Option.VERTICAL, Option.EDGE_LABELS, Option.ARROWS)) {
            JCheckBox tick = new JCheckBox(CHOICES.text(option.name()));
            tick.setToolTipText(CHOICES.text(option + ".hint"));
            tick.addActionListener(event -> change(look -> look.with(option, tick.isSelected())));
            options.put(option, tick);
            ticks.add(tick);
        }
        add(lists);
        add(ticks, BorderLayout.EAST);
        view.addPropertyChangeListener(PagesView.DRAWN, event -> refresh());
        view.addPropertyChangeListener(PagesView.LOOK, event -> refresh());
        refresh();
    }

    private static JPanel titled(String key, ChoiceBox box) {
        JLabel title = new JLabel(CHOICES.text(key));
        title.setLabelFor(box);
        box.setToolTipText(CHOICES.text(key + ".hint"));
        JPanel both = new JPanel(new BorderLayout(0, 2));
        both.add(title, BorderLayout.NORTH);
        both.add(box);
        return both;
    }

    private void choose(Role role, String id) {
        change(look -> look.with(role, id.equals(Setting.AUTOMATIC) ? null : id));
        workspace.get().ifPresent(open -> {
            RunSettings settings = RunSettings.of(open);
            // An axis needs the nodes in its order.
            if (role == Role.SPACE
                    && settings.asksForArcDiagram()
                    && view.look().has(Option.ARC_DIAGRAM)) {
                Notices.desktop().attempt(() -> Runs.restart(open, settings.arcDiagram()));
            }
        });
    }

    private void change(UnaryOperator<Look> edit) {
        workspace.get().ifPresent(open -> StoredStyle.change(open, edit));
        view.setLook(edit.apply(view.look()));
    }

    private void refresh() {
        Look look = view.look();
        columns.forEach(
                (role, box) -> box.offer(namesFor(role), look.column(role).orElse(Setting.AUTOMATIC)));
        Map<String, String> sources = new LinkedHashMap<>();
        for (ArcColours source : List.of(ArcColours.ENDS, ArcColours.OWN, ArcColours.PAGE)) {
            boolean bySide = source == ArcColours.PAGE && look.has(Option.ARC_DIAGRAM);
            sources.put(source.name(), CHOICES.text("arcs." + (bySide ? "side" : source)));
        }
        arcs.offer(sources, look.arcColours().name());
        options.forEach((option, tick) -> {
            // Other layouts always show directions.
            boolean always = option == Option.ARROWS && !look.has(Option.ARC_DIAGRAM);
            tick.setEnabled(!always);
            tick.setSelected(always || look.has(option));
        });
    }

    private Map<String, String> namesFor(Role role) {
        Map<String, String> names = new LinkedHashMap<>();
        names.put(Setting.AUTOMATIC, CHOICES.text(role + ".usual"));
        if (role != Role.SPACE) {
            names.put(Look.NONE, CHOICES.text(role + ".none"));
        }
        for (Attribute column : view.drawn().network().nodeAttributes()) {
            // Gephi keeps dates as text, so any column may space the nodes.
            if (!column.type().isArray() && (role != Role.SIZE || Number.class.isAssignableFrom(column.type()))) {
                names.put(column.id(), column.title());
            }
        }
        String builtIn = role == Role.LABEL ? "id" : NodeColumn.DEGREE;
        names.putIfAbsent(builtIn, CHOICES.text("column." + builtIn));
        return names;
    }
}
