package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks that a proof file is about a graph and proves its claims. */
public final class Verifier {
    private static final int VERSION = 1;

    private final ZipFile zip;
    private final Item file;
    private final Statement problem;
    private final String goal;
    private final List<PageType> addable;
    private final List<String> lines = new ArrayList<>();

    private Verifier(ZipFile zip) throws IOException {
        this.zip = zip;
        try (BufferedReader json = open("statement.json")) {
            file = new Item(JsonParser.parseReader(json));
        }
        require(file.text("format").equals("arcbook-proof"), "This is no Arcbook proof.");
        require(
                file.number("version") == VERSION,
                "The proof has version " + file.number("version") + ", and this verifier reads version " + VERSION
                        + ".");
        file.allowOnly(
                "format",
                "version",
                "nodes",
                "edges",
                "pages",
                "order",
                "rules",
                "minimize",
                "layout",
                "claim",
                "lowerBound",
                "refutations");
        problem = new Statement(file);
        goal = file.has("minimize") ? file.text("minimize") : "";
        addable = Arrays.stream(PageType.values())
                .filter(type -> (goal.equals("pages") && !type.hasLanes()) || goal.equals(Item.word(type) + "s"))
                .collect(Collectors.toList());
        require(
                !addable.isEmpty() || goal.isEmpty() || goal.equals("conflicts"),
                "It is unknown how to minimize \"" + goal + "\".");
    }

    /**
     * Returns what the file proves of this graph, in lines of English. The last line sums it up.
     *
     * @param nodes the ids of the nodes
     * @param edges the source and the target of each edge
     * @throws Rejection if the file is about another graph, or does not prove all that it claims
     */
    public static List<String> verify(Collection<String> nodes, Collection<List<String>> edges, Path proof)
            throws IOException {
        try (ZipFile zip = new ZipFile(proof.toFile())) {
            Verifier verifier = new Verifier(zip);
            verifier.requireGraph(nodes, edges);
            verifier.checkClaim();
            return verifier.lines;
        } catch (ZipException
                | UncheckedIOException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException e) {
            throw new Rejection("The file is damaged, or no Arcbook proof: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** Directions count only under the rule upward. */
    private void requireGraph(Collection<String> nodes, Collection<List<String>> edges) {
        boolean directed = problem.rules.stream().anyMatch(rule -> rule.is(DemandType.UPWARD));
        UnaryOperator<List<String>> key =
                edge -> directed ? edge : edge.stream().sorted().collect(Collectors.toList());
        require(Set.copyOf(problem.names).size() == problem.names.size(), "Two nodes of the proof have one name.");
        requireSame("node", nodes.stream(), problem.names.stream());
        requireSame(
                "edge",
                edges.stream().map(key),
                problem.ends.stream()
                        .map(edge -> List.of(problem.names.get(edge[0]), problem.names.get(edge[1])))
                        .map(key));
        lines.add("Graph: " + count(nodes.size(), "node") + " and " + count(edges.size(), "edge"));
        lines.addAll(problem.inWords());
    }

    private static <T> void requireSame(String noun, Stream<T> ofGraph, Stream<T> ofProof) {
        Map<T, Integer> surplus = new LinkedHashMap<>();
        ofGraph.forEach(each -> surplus.merge(each, 1, Integer::sum));
        ofProof.forEach(each -> surplus.merge(each, -1, Integer::sum));
        surplus.forEach((each, more) -> {
            if (more != 0) {
                throw new Rejection("The proof is about another graph: it "
                        + (more > 0 ? "lacks the " : "has an extra ") + noun + " " + each + ".");
            }
        });
    }

    private void checkClaim() throws IOException {
        String claim = file.text("claim");
        long upper = file.has("layout") ? checkLayout(file.item("layout")) : -1;
        long lower = file.has("lowerBound") ? file.number("lowerBound") : 0;
        List<Statement> refuted = new ArrayList<>();
        for (Item refutation : file.list("refutations", Item::new)) {
            refuted.add(checkRefutation(refutation));
        }
        String under = problem.rules.isEmpty() && problem.order.length == 0 ? "" : ", under the conditions above";
        String given = PageType.inWords(problem.pages);
        if (claim.equals("infeasible")) {
            refuted.removeIf(part -> goal.equals("conflicts") && !part.allowsConflicts);
            require(
                    refuted.stream()
                            .anyMatch(part ->
                                    addable.stream().allMatch(type -> added(part, type) >= part.pagesThatSuffice())),
                    "No refutation covers all pages that the problem allows.");
            lines.add("Proved: there is no layout on "
                    + (addable.isEmpty()
                            ? given
                            : (problem.pages.isEmpty() ? "" : given + " and ") + "any number of " + addedWords())
                    + (goal.equals("conflicts") ? ", even with conflicts" : "") + under + ".");
            return;
        }
        require(List.of("optimal", "feasible", "unknown").contains(claim), "The claim \"" + claim + "\" is unknown.");
        require(
                (upper < 0) == claim.equals("unknown") && (upper >= 0 || lower > 0),
                "The file has no layout, or no claim.");
        require(
                !claim.equals("optimal") || (!goal.isEmpty() && lower == upper),
                "The layout is called optimal, but the bounds do not meet.");
        if (goal.isEmpty()) {
            require(lower == 0, "There is a lower bound, but nothing is minimized.");
            lines.add("Proved: there is a layout on " + given + under + ".");
            return;
        }
        if (goal.equals("conflicts")) {
            require(lower <= Math.min(1, refuted.size()), "Nothing proves " + count(lower, "conflict") + ".");
        } else if (lower > problem.pages.size()) {
            requireRefuted(lower - 1 - problem.pages.size(), addable, refuted);
        }
        String measure = goal.equals("conflicts")
                ? "conflicts on " + given
                : problem.pages.isEmpty() ? addedWords() : "pages, with " + addedWords() + " added to the given ones,";
        String range = lower == upper
                ? "exactly " + upper
                : upper < 0 ? "at least " + lower : lower <= 0 ? "at most " + upper : "from " + lower + " to " + upper;
        lines.add("Proved: the least number of " + measure + " is " + range + under + ".");
    }

    private String addedWords() {
        return goal.equals("pages") ? "stacks and queues" : goal;
    }

    /** Returns its conflicts if those are minimized, and else its pages. */
    private long checkLayout(Item item) {
        ClaimedLayout layout = new ClaimedLayout(problem, item);
        long conflicts = layout.conflicts();
        require(
                addable.containsAll(PageType.listOf(item, "added")),
                "The layout has pages that the problem does not allow.");
        require(
                conflicts == (goal.equals("conflicts") ? item.number("conflicts") : 0),
                "The layout has " + count(conflicts, "conflict") + ".");
        lines.add("Layout: " + PageType.inWords(layout.pages) + ", " + count(conflicts, "conflict"));
        return goal.equals("conflicts") ? conflicts : layout.pages.size();
    }

    private Statement checkRefutation(Item refutation) throws IOException {
        Statement part = new Statement(problem, refutation);
        String argument = refutation.text("argument");
        String book = PageType.inWords(part.pages);
        try {
            lines.add("Not on " + book + ": "
                    + (argument.equals("formula")
                            ? ClausalProof.check(part, refutation, this::open)
                            : new Witnesses(part).check(argument, refutation)));
        } catch (Rejection failure) {
            throw new Rejection(
                    "The argument \"" + argument + "\" against " + book + " fails. " + failure.getMessage());
        }
        return part;
    }

    /** Each way to share this many added pages among the types needs a refutation with at least as many of each. */
    private void requireRefuted(long pages, List<PageType> types, List<Statement> refuted) {
        require(!refuted.isEmpty(), "The lower bound lacks a refutation of some book with one page less.");
        for (long some = types.size() == 1 ? pages : 0; !types.isEmpty() && some <= pages; some++) {
            long least = some;
            requireRefuted(
                    pages - some,
                    types.subList(1, types.size()),
                    refuted.stream()
                            .filter(part -> added(part, types.get(0)) >= least)
                            .collect(Collectors.toList()));
        }
    }

    private int added(Statement part, PageType type) {
        return Collections.frequency(part.pages, type) - Collections.frequency(problem.pages, type);
    }

    private BufferedReader open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        require(entry != null, "The file has no entry " + name + ".");
        return new BufferedReader(new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
