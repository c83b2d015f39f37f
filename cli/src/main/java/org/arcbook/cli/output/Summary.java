package org.arcbook.cli.output;

import static org.arcbook.formats.text.Phrases.count;
import static org.arcbook.formats.text.Phrases.some;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.Question;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.results.ResultJson;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Listing;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;
import org.jgrapht.Graph;

/** Words a result for a person. */
public final class Summary {
    private static final int PAGES_SHOWN = 12;
    private static final int NODES_SHOWN = 30;
    private static final int RULES_SHOWN = 30;
    private static final int EDGES_SHOWN = 15;

    private Summary() {}

    public static List<String> of(JobResult answer) {
        Result<String, FileEdge> result = answer.result;
        List<String> lines = new ArrayList<>();
        lines.add(heading(answer.question));
        lines.add(verdict(answer));
        lines.add("  " + result.reason());
        describeClash(answer, lines);
        result.evidence()
                .filter(evidence -> !evidence.isComplete())
                .ifPresent(evidence -> lines.add("  " + evidence.gap()));
        describeFigures(result, lines);
        result.layout().ifPresent(layout -> describe(layout, lines));
        if (answer.searched) {
            advise(answer, lines);
            describeOutlook(answer, lines);
        }
        lines.add(String.format(Locale.ROOT, "  %.2f s (%s)", result.elapsed().toNanos() / 1e9, result.algorithm()));
        lines.replaceAll(Text::oneLine);
        return lines;
    }

    public static List<String> of(Question question, Listing<String, FileEdge> listing, int cap) {
        List<String> lines = new ArrayList<>();
        lines.add(heading(question));
        int number = 0;
        for (Layout<String, FileEdge> layout : listing.layouts()) {
            lines.add("Layout " + ++number + ": " + String.join(", ", layout.order()));
            for (int page = 1; page <= layout.pages().size(); page++) {
                String edges =
                        layout.edgesOn(page).stream().map(FileEdge::toString).collect(Collectors.joining(" "));
                lines.add(pageName(layout, page) + (edges.isEmpty() ? "no edges" : edges));
            }
        }
        lines.add(count(number, "layout") + " on " + kinds(question.problem.pages()) + restrictions(question)
                + ", up to symmetry. "
                + (listing.isComplete()
                        ? "The list is complete (proved)."
                        : "There may be more: "
                                + (number >= cap ? "raise --max." : "the run ended early; raise --time-limit.")));
        lines.replaceAll(Text::oneLine);
        return lines;
    }

    static String heading(Question question) {
        Graph<String, String> graph = question.file.graph();
        String title = question.file.title();
        return question.job.graph() + (title.isEmpty() ? "" : " (" + title + ")") + ": "
                + count(graph.vertexSet().size(), "node") + ", "
                + count(graph.edgeSet().size(), "edge");
    }

    private static String added(PageShape shape) {
        return shape == PageShape.ANY ? "" : " with each added page a " + Json.word(shape);
    }

    private static String restrictions(Question question) {
        int rules = question.problem.rules().size();
        return added(question.problem.addedShape())
                + (question.job.earlier().isPresent() ? " around the earlier layout" : "")
                + (question.job.fixesOrder() || question.isSorted() ? " in the given order" : "")
                + (question.job.stated.assignsEdges() ? " with the assigned edges" : "")
                + (rules == 0 ? "" : " under " + count(rules, "rule"));
    }

    /** Adds to the reason where its rules are in the problem, and words those that it leaves out. */
    private static void describeClash(JobResult answer, List<String> lines) {
        List<Integer> clash = ResultJson.clash(answer.question.problem, answer.result);
        if (clash.isEmpty()) {
            return;
        }
        lines.add("  Clashing rules, counted from 0: "
                + clash.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (answer.result.isClashMinimal() ? " (proved minimal)" : " (not proved minimal)"));
        clash.stream()
                .map(place -> Map.entry(
                        place, answer.question.problem.rules().get(place).toString()))
                .filter(rule -> !answer.result.reason().contains(rule.getValue()))
                .limit(RULES_SHOWN)
                .forEach(rule -> lines.add("    " + rule.getKey() + ": " + rule.getValue()));
    }

    private static void describeFigures(Result<String, FileEdge> result, List<String> lines) {
        List<FileEdge> obstruction = result.obstruction();
        if (!obstruction.isEmpty()) {
            lines.add("  Obstruction, " + count(obstruction.size(), "edge") + ": " + some(obstruction, EDGES_SHOWN));
        }
        if (!result.parameters().isEmpty()) {
            lines.add(result.parameters().entrySet().stream()
                    .map(figure -> figure.getKey().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT) + " "
                            + figure.getValue())
                    .collect(Collectors.joining(", ", "  Parameters: ", "")));
        }
    }

    /** A named algorithm cannot be continued, and more time may mean nothing to it. */
    private static void describeOutlook(JobResult answer, List<String> lines) {
        if (!answer.result.outlook().isEmpty()
                && answer.question.problem.algorithm().equals("auto")) {
            lines.add("  " + answer.result.outlook());
            lines.add(
                    "  To search in steps, save a run with --json > RESULT.json, and go on with --continue RESULT.json.");
        }
    }

    /** What to ask next when a partial layout cannot be extended. */
    private static void advise(JobResult answer, List<String> lines) {
        Goal goal = answer.question.problem.goal();
        if (answer.result.status() != Status.INFEASIBLE
                || goal == Goal.FEWEST_CONFLICTS
                || !answer.question.isExtension()) {
            return;
        }
        List<String> blamed =
                answer.result.obstruction().stream().map(FileEdge::id).collect(Collectors.toList());
        // No extra page mends a conflict among the old edges.
        if (goal == Goal.DECIDE
                && (blamed.isEmpty() || !answer.question.oldEdges().containsAll(blamed))) {
            lines.add("  For the fewest extra pages, add --minimize pages (or stacks, or queues).");
        }
        lines.add("  For the fewest conflicts on these pages, use --minimize conflicts.");
    }

    private static String pageName(Layout<String, FileEdge> layout, int page) {
        Page named = layout.pages().get(page - 1);
        return "  Page " + page + " (" + Json.word(named.kind())
                + (named.shape() == PageShape.ANY ? "" : ", " + Json.word(named.shape())) + "): ";
    }

    /** The line over a picture's legend. */
    static String caption(JobResult answer) {
        if (answer.question.isArcDiagram()) {
            return ArcPlan.crossings(answer.result.layout().orElseThrow().conflicts());
        }
        return Text.oneLine(answer.question.job.graph().getFileName() + ". " + verdict(answer));
    }

    private static String verdict(JobResult answer) {
        Result<String, FileEdge> result = answer.result;
        String restricted = restrictions(answer.question);
        String asked = kinds(answer.question.problem.pages()) + restricted;
        if (result.status() == Status.INFEASIBLE) {
            Goal goal = answer.question.problem.goal();
            if (goal == Goal.DECIDE || goal == Goal.FEWEST_CONFLICTS) {
                return "Does not fit on " + asked + " (proved)";
            }
            String added = ProblemJson.word(goal);
            return "Does not fit" + (answer.question.problem.pages().isEmpty() ? restricted : " on " + asked)
                    + ", however many " + added + " are added (proved)";
        }
        if (result.layout().isEmpty()) {
            return answer.searched
                    ? "Unknown: the run ended with neither a layout nor a proof that there is none"
                    : "Unknown: the solver's output has no model";
        }
        if (answer.question.problem.goal() == Goal.DECIDE) {
            return "Fits on " + asked;
        }
        long best = result.upperBound().orElseThrow();
        String bounds = result.status() == Status.OPTIMAL
                ? best + " (proved)"
                : result.lowerBound().orElseThrow() + " to " + best + " (not settled)";
        if (answer.question.problem.goal() == Goal.FEWEST_CONFLICTS) {
            return "Fewest conflicts on " + asked + ": " + bounds
                    + (best == 0 ? "" : ". This layout has " + count(best, "conflict") + " and is not valid");
        }
        if (answer.question.problem.goal() == Goal.FEWEST_STACKS
                && answer.question.problem.pages().isEmpty()
                && restricted.equals(added(PageShape.MATCHING))) {
            return "Matching book thickness: " + bounds;
        }
        return measure(answer) + restricted + ": " + bounds;
    }

    /** The graph's own numbers are named only when nothing restricts the layout. */
    private static String measure(JobResult answer) {
        if (!answer.question.problem.pages().isEmpty()) {
            return "Fewest pages, starting from " + kinds(answer.question.problem.pages());
        }
        boolean free = restrictions(answer.question).isEmpty();
        switch (answer.question.problem.goal()) {
            case FEWEST_STACKS:
                return free ? "Book thickness" : "Fewest stacks";
            case FEWEST_QUEUES:
                return free ? "Queue number" : "Fewest queues";
            case FEWEST_RIQUES:
                return free ? "Rique number" : "Fewest riques";
            case FEWEST_DEQUES:
                return free ? "Deque number" : "Fewest deques";
            default:
                return free ? "Mixed page number" : "Fewest pages";
        }
    }

    private static void describe(Layout<String, FileEdge> layout, List<String> lines) {
        List<Page> pages = layout.pages();
        for (int page = 1; page <= Math.min(pages.size(), PAGES_SHOWN); page++) {
            lines.add(pageName(layout, page) + count(layout.edgesOn(page).size(), "edge") + ", width "
                    + layout.widthOf(page)
                    + (layout.conflictsOn(page) == 0 ? "" : ", " + count(layout.conflictsOn(page), "conflict")));
        }
        if (pages.size() > PAGES_SHOWN) {
            lines.add("  and " + count(pages.size() - PAGES_SHOWN, "more page") + "; --json lists them all");
        }
        List<String> order = layout.order();
        if (!order.isEmpty() && order.size() <= NODES_SHOWN) {
            lines.add("  Order: " + String.join(", ", order));
        }
    }

    private static String kinds(List<Page> pages) {
        Map<Page, Long> counts =
                pages.stream().collect(Collectors.groupingBy(page -> page, LinkedHashMap::new, Collectors.counting()));
        return pages.isEmpty()
                ? "0 pages"
                : counts.entrySet().stream()
                        .map(kind -> count(
                                kind.getValue(),
                                (kind.getKey().shape() == PageShape.ANY
                                                ? ""
                                                : Json.word(kind.getKey().shape()) + " ")
                                        + Json.word(kind.getKey().kind())))
                        .collect(Collectors.joining(" and "));
    }
}
