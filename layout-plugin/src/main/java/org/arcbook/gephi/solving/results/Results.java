package org.arcbook.gephi.solving.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.workspace.project.Sections;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.PageShape;
import org.gephi.project.api.Workspace;

/**
 * A workspace's results, oldest first, under names that differ. Safe on any thread, but the first call reads the
 * stored ones, which takes a while for a large graph.
 */
public final class Results {
    /** Every run leaves a result, so the oldest of those that the user never named make room. */
    static final int MOST_UNNAMED = 20;

    private static final ResultsSection SECTION = new ResultsSection();
    private static final List<Consumer<Workspace>> LISTENERS = new CopyOnWriteArrayList<>();

    private final Workspace workspace;
    private final Sections sections;

    private Results(Workspace workspace) {
        this.workspace = workspace;
        sections = Sections.of(workspace);
    }

    public static Results of(Workspace workspace) {
        return new Results(workspace);
    }

    /** Tells of each workspace whose results change, on the thread that changed them. */
    public static void addListener(Consumer<Workspace> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<Workspace> listener) {
        LISTENERS.remove(listener);
    }

    public List<KeptResult> all() {
        return sections.get(SECTION).orElse(List.of());
    }

    /** Whether the project also holds results that are damaged or from a later version. */
    public boolean hasUnreadable() {
        return sections.hasUnreadable(SECTION);
    }

    /** Keeps a run's layout, if it has one. The same answer to the same question is kept once. */
    public Optional<KeptResult> keep(FinishedRun run) {
        return run.result().layout().map(layout -> {
            KeptLayout drawing = KeptLayout.of(run.snapshot(), layout);
            ProofTerms terms = ProofTerms.of(run);
            String name = KeptResult.text(
                    terms.extension ? "name.extension" : "name." + ProofTerms.key(terms.goal),
                    Wording.pages(drawing.pages()));
            String signed = terms.algorithm.equals(RunRequest.AUTO)
                    ? name
                    : KeptResult.text("name.algorithm", terms.algorithm, Wording.pages(drawing.pages()));
            String shaped =
                    terms.addedShape == PageShape.ANY ? signed : KeptResult.text("name." + terms.addedShape, signed);
            String grouped = terms.columns.isEmpty() ? shaped : KeptResult.text("name.groups", shaped);
            String whole = run.request().isArcDiagram()
                    ? KeptResult.text("name.arcDiagram")
                    : terms.rules.isEmpty() ? grouped : KeptResult.text("name.rules", grouped);
            return change(list -> add(list, whole, drawing, run.columnQuestion().look(), terms));
        });
    }

    /** Keeps the workspace's drawing, which no run vouches for. */
    public KeptResult keep(KeptLayout drawing) {
        Look made = StoredStyle.lookOf(workspace);
        return change(list -> {
            list.add(new KeptResult(unusedName(list, KeptResult.text("name.byHand")), true, drawing, made, null));
            return list.get(list.size() - 1);
        });
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user if the name is blank or taken. */
    public void rename(String name, String wanted) {
        String newName = wanted.strip();
        change(list -> {
            if (newName.isEmpty() || (!newName.equals(name) && isTaken(list, newName))) {
                throw new IllegalArgumentException(KeptResult.text(newName.isEmpty() ? "blank" : "taken", newName));
            }
            list.replaceAll(old -> old.name().equals(name)
                    ? new KeptResult(newName, true, old.drawing(), old.look(), old.terms)
                    : old);
            return list;
        });
    }

    public void delete(String name) {
        change(list -> list.removeIf(result -> result.name().equals(name)));
    }

    private static KeptResult add(List<KeptResult> list, String name, KeptLayout drawing, Look made, ProofTerms terms) {
        for (int i = 0; i < list.size(); i++) {
            KeptResult old = list.get(i);
            if (old.terms != null
                    && old.terms.answersSameQuestionAs(terms)
                    && old.isArcDiagram() == made.has(Look.Option.ARC_DIAGRAM)
                    && old.drawing().isSameAs(drawing)) {
                list.remove(i);
                // A result that was read from a project gets its proof back.
                old.terms.proved = terms.proved.get() == null ? old.terms.proved : terms.proved;
                list.add(
                        terms.lowerBound > old.terms.lowerBound
                                ? new KeptResult(old.name(), old.namedByUser, old.drawing(), old.look(), terms)
                                : old);
                return list.get(list.size() - 1);
            }
        }
        KeptResult added = new KeptResult(unusedName(list, name), false, drawing, made, terms);
        list.add(added);
        if (list.stream().filter(result -> !result.namedByUser).count() > MOST_UNNAMED) {
            list.stream().filter(result -> !result.namedByUser).findFirst().ifPresent(list::remove);
        }
        return added;
    }

    private static String unusedName(List<KeptResult> list, String stem) {
        String name = stem;
        for (int number = 2; isTaken(list, name); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    private static boolean isTaken(List<KeptResult> list, String name) {
        return list.stream().anyMatch(result -> result.name().equals(name));
    }

    private <T> T change(Function<List<KeptResult>, T> edit) {
        T answer;
        synchronized (SECTION) {
            List<KeptResult> list = new ArrayList<>(all());
            answer = edit.apply(list);
            sections.put(SECTION, List.copyOf(list));
        }
        LISTENERS.forEach(listener -> listener.accept(workspace));
        return answer;
    }
}
