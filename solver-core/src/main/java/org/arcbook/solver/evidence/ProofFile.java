package org.arcbook.solver.evidence;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleSpec;
import org.jspecify.annotations.Nullable;

/** A problem with what is claimed of it, which is only what has evidence. */
public final class ProofFile {
    private static final int VERSION = 1;
    private static final Map<String, String> EXTENSIONS = Map.of("formula", ".cnf", "proof", ".drat");

    private final IntProblem problem;
    private final List<Argument> arguments = new ArrayList<>();
    private @Nullable IntLayout layout;
    private long conflicts;
    private long lowerBound;
    private boolean impossible;

    public ProofFile(IntProblem problem) {
        this.problem = problem;
    }

    public void claimLayout(IntLayout found, long itsConflicts) {
        layout = found;
        conflicts = itsConflicts;
    }

    void claimNo(Argument argument) {
        impossible = true;
        arguments.add(argument);
    }

    void claimLowerBound(long bound, List<Argument> against) {
        lowerBound = bound;
        arguments.addAll(against);
    }

    public boolean isEmpty() {
        return layout == null && arguments.isEmpty();
    }

    /** Leaves the stream open. */
    public void write(OutputStream out, List<String> names) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        List<Object> refutations = new ArrayList<>();
        Map<String, PackedText> entries = new LinkedHashMap<>();
        for (Argument argument : arguments) {
            Map<String, Object> fields = new LinkedHashMap<>(argument.fields);
            refutations.add(fields);
            argument.entries.forEach((field, text) -> {
                String name = field + "-" + refutations.size() + EXTENSIONS.get(field);
                fields.put(field, name);
                entries.put(name, text);
            });
        }
        Map<String, Object> statement = statement(names);
        statement.put("refutations", refutations);
        begin(zip, "statement.json");
        zip.write(JsonText.of(statement).getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, PackedText> entry : entries.entrySet()) {
            begin(zip, entry.getKey());
            entry.getValue().writeTo(zip);
        }
        zip.finish();
        zip.flush();
    }

    /** Without a date, the same evidence gives the same bytes. */
    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    private Map<String, Object> statement(List<String> names) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", "arcbook-proof");
        fields.put("version", VERSION);
        fields.put("nodes", names);
        fields.put(
                "edges",
                problem.edges().mapToObj(e -> problem.endsOf(e).toArray()).collect(Collectors.toList()));
        fields.put("pages", kinds(problem.given, 0));
        fields.put("order", problem.order);
        fields.put("rules", problem.rules.stream().map(ProofFile::fieldsOf).collect(Collectors.toList()));
        boolean countsConflicts = problem.objective == Objective.CONFLICTS;
        long bound = countsConflicts ? lowerBound : Math.max(lowerBound, problem.given.size());
        boolean minimizes = problem.objective != Objective.DECIDE;
        if (minimizes) {
            fields.put("minimize", word(problem.objective));
        }
        fields.put(
                "claim",
                impossible
                        ? "infeasible"
                        : layout == null
                                ? "unknown"
                                : minimizes
                                                && bound
                                                        == (countsConflicts
                                                                ? conflicts
                                                                : layout.book().size())
                                        ? "optimal"
                                        : "feasible");
        if (minimizes && !impossible) {
            fields.put("lowerBound", bound);
        }
        if (layout != null) {
            fields.put("layout", fieldsOf(layout));
        }
        return fields;
    }

    private Map<String, Object> fieldsOf(IntLayout found) {
        Map<String, Object> fields = new TreeMap<>(Map.of(
                "added",
                kinds(found.book(), problem.given.size()),
                "conflicts",
                conflicts,
                "order",
                found.order(),
                "pages",
                found.pages()));
        if (found.book().hasLanes()) {
            fields.put(
                    "lanes",
                    problem.edges()
                            .mapToObj(found::lane)
                            .mapToInt(lane -> (lane.entersAtHead() ? 0 : 2) + (lane.leavesAtHead() ? 0 : 1))
                            .toArray());
        }
        return fields;
    }

    private static Map<String, Object> fieldsOf(RuleSpec rule) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("type", word(rule.type())));
        new TreeMap<>(Map.of(
                        "nodes",
                        rule.nodes(),
                        "later",
                        rule.laterNodes(),
                        "edges",
                        rule.edges(),
                        "pages",
                        rule.pages()))
                .forEach((name, list) -> {
                    if (list.length > 0) {
                        fields.put(name, list);
                    }
                });
        if (rule.most() != RuleSpec.UNLIMITED) {
            fields.put("most", rule.most());
        }
        return fields;
    }

    static List<String> kinds(Book book, int from) {
        return IntStream.range(from, book.size())
                .mapToObj(page -> book.kind(page).noun())
                .collect(Collectors.toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
