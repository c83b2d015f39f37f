package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.window.PagesExtension;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** The current workspace's rules and listed pages, beside the drawing. */
final class RulesPanel extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int POLL_MILLIS = 300;

    final RuleList list = new RuleList(this::toggle, this::removePicked);
    final ListedPages pages = new ListedPages(this::changePages);

    private final PagesView view;
    private final JTextArea summary = RuleList.wrapped();
    private final JButton add = button("add", this::offer);
    private final JButton remove = button("remove", this::removePicked);
    private final JButton addPage = button(
            "page.add", () -> changePages(all -> all.add(all.isEmpty() ? Page.stack() : all.get(all.size() - 1))));
    private final JButton removePage = button(
            "page.remove",
            () -> changePages(all ->
                    all.subList(Math.max(0, all.size() - 1), all.size()).clear()));
    private final transient RequestProcessor.Task poll = RuleEdits.THREAD.create(this::poll);
    private volatile boolean following;

    /** Changes when the drawing does. */
    private transient volatile Object drawn = Diagram.EMPTY;

    /** What the list was last made from. Only the polling thread uses it. */
    private transient List<Object> seen = List.of();

    /** The workspace whose rules are on the screen. */
    private transient @Nullable Workspace shown;

    RulesPanel(PagesView view) {
        super(new BorderLayout(0, 8));
        this.view = view;
        setName(RULE_EDITOR.text("title"));
        getAccessibleContext().setAccessibleDescription(RULE_EDITOR.text("title.hint"));
        setBorder(BorderFactory.createEmptyBorder(6, 6, 4, 6));
        setPreferredSize(new Dimension(250, 0));
        setMinimumSize(new Dimension());
        view.addPropertyChangeListener(PagesView.DRAWN, event -> drawn = view.drawn());
        view.addPropertyChangeListener(PagesView.SELECTION, event -> list.clearSelection());
        list.addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting()) {
                highlight();
            }
        });
        add(section(summary, list, add, remove));
        JLabel heading = new JLabel(RULE_EDITOR.text("pages"));
        heading.setToolTipText(RULE_EDITOR.text("pages.hint"));
        add(section(heading, pages.table(), addPage, removePage), BorderLayout.SOUTH);
        present(null, new RuleStatuses(""));
    }

    private static JButton button(String key, Runnable action) {
        JButton button = new JButton(RULE_EDITOR.text(key));
        button.setToolTipText(RULE_EDITOR.text(key + ".hint"));
        button.addActionListener(event -> action.run());
        return button;
    }

    private static JPanel section(JComponent heading, JComponent body, JButton left, JButton right) {
        JPanel buttons = new JPanel(new GridLayout(1, 2, 4, 0));
        buttons.add(left);
        buttons.add(right);
        JPanel section = new JPanel(new BorderLayout(0, 4));
        section.add(heading, BorderLayout.NORTH);
        section.add(new JScrollPane(body));
        section.add(buttons, BorderLayout.SOUTH);
        return section;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        following = true;
        poll.schedule(0);
    }

    @Override
    public void removeNotify() {
        following = false;
        super.removeNotify();
    }

    private void poll() {
        Workspace current = Workspaces.current().orElse(null);
        try {
            if (current == null) {
                refresh(null, List.of(""), () -> new RuleStatuses(""));
            } else {
                RuleSheet sheet = RuleStore.read(current);
                refresh(
                        current,
                        List.of(current, sheet, drawn, ClashingRules.refusal(current)),
                        () -> sheet.isEmpty()
                                ? new RuleStatuses(RULE_EDITOR.text("summary.none"))
                                : new RuleStatuses(current, sheet));
            }
        } catch (IllegalArgumentException unreadable) {
            String message = Notices.explain(unreadable);
            refresh(null, List.of(message), () -> new RuleStatuses(message));
        } finally {
            if (following) {
                poll.schedule(POLL_MILLIS);
            }
        }
    }

    private void refresh(@Nullable Workspace workspace, List<Object> sources, Supplier<RuleStatuses> maker) {
        if (!sources.equals(seen)) {
            RuleStatuses statuses = maker.get();
            seen = sources;
            SwingUtilities.invokeLater(() -> present(workspace, statuses));
        }
    }

    private void present(@Nullable Workspace workspace, RuleStatuses statuses) {
        if (!Objects.equals(workspace, shown)) {
            list.clearSelection();
        }
        shown = workspace;
        summary.setText(statuses.summary);
        list.showRows(statuses.rows);
        pages.show(statuses);
        add.setEnabled(workspace != null);
        remove.setEnabled(!list.isSelectionEmpty());
        addPage.setEnabled(workspace != null);
        removePage.setEnabled(!statuses.pages.isEmpty());
        putClientProperty(PagesExtension.NEWS, newsOf(workspace, statuses));
    }

    /** What is worth opening the panel for: other rules or pages, a clash, or why the rules cannot be read. */
    private static @Nullable Object newsOf(@Nullable Workspace workspace, RuleStatuses statuses) {
        if (workspace == null) {
            return statuses.summary.isEmpty() ? null : statuses.summary;
        }
        boolean clash = statuses.rows.stream().anyMatch(row -> row.state == RuleStatuses.State.CLASHING);
        return statuses.rows.isEmpty() && statuses.pages.isEmpty()
                ? null
                : List.of(workspace, statuses.rows.size(), statuses.pages.size(), clash);
    }

    private void highlight() {
        List<RuleStatuses.Row> picked = list.getSelectedValuesList();
        remove.setEnabled(!picked.isEmpty());
        view.setHighlighted(new Elements(
                picked.stream().flatMap(row -> row.nodes.stream()).collect(Collectors.toList()),
                picked.stream().flatMap(row -> row.edges.stream()).collect(Collectors.toList())));
    }

    private void offer() {
        if (shown != null) {
            List<RuleOffer> offers = new ArrayList<>(RulesExtension.offers(view));
            offers.addAll(RuleOffer.forWholeGraph());
            JPopupMenu menu = new JPopupMenu();
            RulesExtension.fill(menu, shown, offers);
            menu.show(add, 0, add.getHeight());
        }
    }

    private void toggle(List<RuleStatuses.Row> rows) {
        change(sheet -> sheet.toggled(rulesOf(rows)));
    }

    private void removePicked() {
        List<Rule<String, String>> picked = rulesOf(list.getSelectedValuesList());
        change(sheet -> sheet.without(picked));
    }

    private static List<Rule<String, String>> rulesOf(List<RuleStatuses.Row> rows) {
        return rows.stream().map(row -> row.rule).collect(Collectors.toList());
    }

    private void changePages(Consumer<List<Page>> edit) {
        change(sheet -> {
            List<Page> listed = new ArrayList<>(sheet.pages());
            edit.accept(listed);
            return sheet.withPages(listed);
        });
    }

    private void change(UnaryOperator<RuleSheet> edit) {
        if (shown != null) {
            RuleEdits.change(shown, edit);
            poll.schedule(0);
        }
    }
}
