package org.arcbook.solver.sat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** The formulation in plain clauses, for other programs. No clause is stored: each pass derives them again. */
public final class DimacsFormula {
    private static final int CHUNK = 1 << 16;

    private final IntGraph graph;
    private final Rules rules;
    private final Book book;

    public DimacsFormula(IntGraph graph, Rules rules, Book book) {
        this.graph = graph;
        this.rules = rules;
        this.book = book;
    }

    /** About how many clauses there are. */
    public double size() {
        return Math.max(
                SatSearch.size(graph, rules, book),
                Math.pow((double) graph.nodeCount() - rules.fixedOrder().length, 3) / 3);
    }

    /** Writes the comments, the counts and the clauses; false if it was stopped first. */
    public boolean write(Writer out, List<String> comments, boolean breaksSymmetry, BooleanSupplier stop)
            throws IOException {
        Pass count = new Pass(clause -> {});
        if (!count.run(breaksSymmetry, stop)) {
            return false;
        }
        StringBuilder text = new StringBuilder();
        comments.forEach(comment -> text.append("c ").append(comment).append('\n'));
        text.append("p cnf " + count.variableCount() + " " + count.clauses + "\n");
        try {
            boolean whole = new Pass(clause -> print(clause, text, out)).run(breaksSymmetry, stop);
            out.append(text).flush();
            return whole;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The incremental format iCNF: the clauses, in which only the pages' symmetry is broken, then a cube for each order of nodes. */
    public void writeCubes(Writer out, List<int[]> orders) throws IOException {
        StringBuilder text = new StringBuilder("p inccnf\n");
        try {
            Pass pass = new Pass(clause -> print(clause, text, out));
            pass.run(false, () -> false);
            new SymmetryBreaking(pass, pass.encoding, graph, rules, book).breakPageSymmetry();
            for (int[] order : orders) {
                IntList cube = new IntList();
                IntStream.range(1, order.length)
                        .map(i -> pass.encoding.before(order[i - 1], order[i]))
                        .filter(literal -> literal != Formula.TRUE)
                        .forEach(cube::add);
                if (Arrays.stream(cube.toArray()).noneMatch(literal -> literal == Formula.FALSE)) {
                    print(cube, text.append("a "), out);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.append(text).flush();
    }

    /** Tells the clauses and what they mean; false if it was stopped first. */
    public boolean tell(FormulaLog log, BooleanSupplier stop) {
        return new Pass(clause -> log.given(clause.toArray()), log).run(true, stop);
    }

    private static void print(IntList clause, StringBuilder text, Writer out) {
        for (int i = 0; i < clause.size(); i++) {
            text.append(clause.get(i)).append(' ');
        }
        text.append("0\n");
        if (text.length() > CHUNK) {
            try {
                out.append(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text.setLength(0);
        }
    }

    /** The layout in a model, with or without symmetry breaking. Throws if the model breaks a clause. */
    public IntLayout decode(IntPredicate holds) throws IOException {
        Pass check = new Pass(clause -> {
            for (int i = 0; i < clause.size(); i++) {
                if (holds.test(clause.get(i))) {
                    return;
                }
            }
            throw new UncheckedIOException(new IOException("The model does not satisfy this problem's formula."));
        });
        try {
            check.run(false, () -> false);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return check.encoding.decode(holds);
    }

    private final class Pass extends Formula {
        private final Consumer<IntList> reader;
        private final LayoutEncoding encoding;
        private long clauses;

        Pass(Consumer<IntList> reader) {
            this(reader, null);
        }

        Pass(Consumer<IntList> reader, @Nullable FormulaLog log) {
            super(log);
            this.reader = reader;
            encoding = new LayoutEncoding(this, graph, rules, book, false);
        }

        /** Symmetry breaking comes last, so that leaving it out renumbers no variable. */
        boolean run(boolean breaksSymmetry, BooleanSupplier stop) {
            boolean whole = encoding.addClauses(new Effort(Long.MAX_VALUE, stop), true);
            if (whole && breaksSymmetry) {
                SymmetryBreaking symmetry = new SymmetryBreaking(this, encoding, graph, rules, book);
                symmetry.breakOrderSymmetry(SatSearch.plan(graph, rules, book, stop));
                symmetry.breakPageSymmetry();
            }
            return whole;
        }

        @Override
        protected void accept(IntList clause) {
            clauses++;
            reader.accept(clause);
        }
    }
}
