package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.project.api.Workspace;
import org.openide.util.RequestProcessor;

/** Changes a workspace's rules in turn, on a thread that may wait for the graph's lock. */
final class RuleEdits {
    static final RequestProcessor THREAD = new RequestProcessor("Arcbook rules");

    /** A page number in a column may be any number that a user typed. */
    static final int MOST_PAGES = 1000;

    private RuleEdits() {}

    /** Keeps Swing from reading words that start with a user's label as HTML. */
    static String plain(String words) {
        return BasicHTML.isHTMLString(words) ? " " + words : words;
    }

    static void change(Workspace workspace, UnaryOperator<RuleSheet> edit) {
        guarded(() -> RuleChange.make(workspace, edit));
    }

    /** Adds an offered rule. The pages that it names join the list, with the kinds that they are drawn with. */
    static void accept(Workspace workspace, RuleOffer offer) {
        guarded(() -> {
            Map<Integer, PageKind> drawn =
                    StoredDiagram.read(Workspaces.graphOf(workspace)).kinds().headMap(MOST_PAGES);
            List<Page> listed = RuleStore.read(workspace).pages();
            int last = drawn.isEmpty() ? 0 : Collections.max(drawn.keySet());
            IntFunction<Page> pageAt = number -> number <= listed.size()
                    ? listed.get(number - 1)
                    : Page.of(drawn.getOrDefault(number, drawn.getOrDefault(last, PageKind.STACK)));
            RuleDialogs questions = new RuleDialogs(pageAt, Math.max(listed.size(), last));
            SwingUtilities.invokeLater(
                    () -> offer.maker.apply(questions).ifPresent(rule -> add(workspace, rule, pageAt)));
        });
    }

    private static void add(Workspace workspace, Rule<String, String> rule, IntFunction<Page> pageAt) {
        guarded(() -> {
            RuleSheet now = RuleChange.make(workspace, sheet -> {
                List<Page> pages = new ArrayList<>(sheet.pages());
                while (rule.pages().stream().anyMatch(page -> page > pages.size())) {
                    pages.add(pageAt.apply(pages.size() + 1));
                }
                return sheet.withPages(pages).with(List.of(rule));
            });
            Notices.desktop().done(RULE_EDITOR.text("added", now.rules().size()), "");
        });
    }

    private static void guarded(Runnable work) {
        THREAD.execute(() -> Notices.desktop().attempt(work));
    }
}
