package org.arcbook.cli.jobs;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.text.Phrases;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.model.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state a problem. Each sets a field of the JSON form, so both are checked and solved alike. */
public final class ProblemOptions {
    @Option(names = "--stacks", paramLabel = "N", description = "Ask for a layout on N stack pages.")
    private @Nullable Integer stacks;

    @Option(names = "--queues", paramLabel = "N", description = "Ask for a layout on N queue pages, after the stacks.")
    private @Nullable Integer queues;

    @Option(names = "--riques", paramLabel = "N", description = "Ask for a layout on N rique pages, after the queues.")
    private @Nullable Integer riques;

    @Option(names = "--deques", paramLabel = "N", description = "Ask for a layout on N deque pages, after the riques.")
    private @Nullable Integer deques;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            split = ",",
            description =
                    "any, matching, forest or tree: one for all the given pages, or one for each. One more is for the pages that --minimize adds.")
    private List<String> shapes = new ArrayList<>();

    @Option(
            names = "--minimize",
            paramLabel = "WHAT",
            description =
                    "Add the fewest stacks, queues, riques, deques or pages (stacks and queues), or have the fewest conflicts on the given pages. Default: stacks, if no pages are given.")
    private @Nullable String minimize;

    @Option(
            names = "--order",
            paramLabel = "ID",
            split = ",",
            description = "Keep these nodes in this order: all of them, or some.")
    private @Nullable List<String> order;

    @Option(names = "--file-order", description = "Keep all nodes in the order of the graph file.")
    private boolean fileOrder;

    @Option(
            names = "--extend",
            paramLabel = "FILE",
            description = "Keep the layout in this graph file or JSON result, and place only what is new.")
    private @Nullable Path earlier;

    @Option(names = "--upward", description = "Put each edge's source before its target.")
    private boolean upward;

    @Option(
            names = "--pages-per-node",
            paramLabel = "N",
            description = "Keep the edges at each node on at most N pages.")
    private @Nullable Integer pagesPerNode;

    @Option(names = "--no-rules", description = "Leave out the rules of the graph file and of the problem file.")
    private boolean noRules;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "One of 'arcbook algorithms'. Default: auto.")
    private @Nullable String algorithm;

    @Option(
            names = "--shrink",
            paramLabel = "SECONDS",
            description = "The most time for making an obstruction smaller. Default: 1.")
    private @Nullable Double shrink;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    private Consumer<Problem.Builder<String, FileEdge>> start = problem -> {};

    public ProblemOptions() {}

    /** For a command that has only these flags. */
    public ProblemOptions(ColumnOptions columns, SearchOptions search, boolean noRules) {
        this.columns = columns;
        this.search = search;
        this.noRules = noRules;
    }

    public ColumnOptions columns() {
        return columns;
    }

    long seed() {
        return search.seed();
    }

    /** What a command sets on each problem before its fields are applied. */
    public void startWith(Consumer<Problem.Builder<String, FileEdge>> settings) {
        start = settings;
    }

    void prepare(Problem.Builder<String, FileEdge> problem) {
        start.accept(problem);
    }

    boolean isFileOrder() {
        return fileOrder;
    }

    Optional<Path> earlier() {
        return Optional.ofNullable(earlier);
    }

    boolean countsPages() {
        return stacks != null || queues != null || riques != null || deques != null;
    }

    /** An earlier layout's pages under their old numbers, and then as many more as the flags' totals need. */
    List<Page> toppedUp(List<Page> old) {
        List<Page> pages = new ArrayList<>(old);
        topUp(pages, Page.stack(), stacks);
        topUp(pages, Page.queue(), queues);
        topUp(pages, Page.rique(), riques);
        topUp(pages, Page.deque(), deques);
        return pages;
    }

    private static void topUp(List<Page> pages, Page kind, @Nullable Integer total) {
        int present =
                (int) pages.stream().filter(page -> page.kind() == kind.kind()).count();
        if (total != null && total < present) {
            throw new IllegalArgumentException("The earlier layout has " + Phrases.count(present, kind.toString())
                    + ", so --" + kind + "s must be " + present + " or more.");
        }
        pages.addAll(Collections.nCopies(total == null ? 0 : total - present, kind));
    }

    /** Adds the rules that flags ask for. */
    void addRulesTo(Problem.Builder<String, FileEdge> problem) {
        if (upward) {
            problem.rule(Rule.upward());
        }
        if (pagesPerNode != null) {
            problem.rule(Rule.pagesPerNode(pagesPerNode));
        }
    }

    /** The pages, wherever they were given, with the shapes of {@code --shape}. */
    List<Page> shaped(List<Page> pages) {
        if (shapes.size() > 1 && shapes.size() != pages.size() && shapes.size() != pages.size() + 1) {
            throw new IllegalArgumentException(
                    "--shape lists " + shapes.size() + " shapes. Give one, or one for each page: " + pages.size()
                            + ". One more is for the pages that --minimize adds.");
        }
        return shapes.isEmpty()
                ? pages
                : IntStream.range(0, pages.size())
                        .mapToObj(page -> pages.get(page).withShape(shape(page % shapes.size())))
                        .collect(Collectors.toList());
    }

    /** The shape that {@code --shape} lists after those of so many given pages. */
    Optional<PageShape> addedShape(int given) {
        return shapes.size() > given ? Optional.of(shape(given)) : Optional.empty();
    }

    private PageShape shape(int index) {
        return Json.constant("--shape", new JsonPrimitive(shapes.get(index)), PageShape.class);
    }

    /** Flags replace the fields of a problem file. */
    void applyTo(JsonObject fields) {
        if (countsPages()) {
            JsonArray pages = new JsonArray();
            addPages(pages, "stack", stacks);
            addPages(pages, "queue", queues);
            addPages(pages, "rique", riques);
            addPages(pages, "deque", deques);
            fields.add("pages", pages);
        }
        if (order != null) {
            if (fileOrder) {
                throw new IllegalArgumentException("Give --order or --file-order, not both.");
            }
            fields.add("order", Json.array(order));
        }
        if (noRules) {
            fields.add("constraints", new JsonArray());
        }
        SearchOptions.requireFinite("--shrink", shrink);
        if (!fields.has("shrink") || fields.get("shrink").isJsonNull()) {
            fields.addProperty("shrink", 1);
        }
        JsonObject flags = new JsonObject();
        flags.addProperty("minimize", minimize);
        flags.addProperty("algorithm", algorithm);
        flags.addProperty("shrink", shrink);
        search.addTo(flags);
        columns.file().addTo(flags);
        flags.entrySet().removeIf(flag -> flag.getValue().isJsonNull());
        fields.asMap().putAll(flags.asMap());
    }

    private static void addPages(JsonArray pages, String kind, @Nullable Integer given) {
        int count = given == null ? 0 : given;
        if (count < 0 || count > Limits.MAX_PAGES) {
            throw new IllegalArgumentException(
                    "--" + kind + "s must be from 0 to " + Limits.MAX_PAGES + ", not " + count + ".");
        }
        JsonObject page = new JsonObject();
        page.addProperty("kind", kind);
        Collections.nCopies(count, page).forEach(pages::add);
    }
}
