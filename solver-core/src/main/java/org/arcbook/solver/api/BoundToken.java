package org.arcbook.solver.api;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.RuleSpec;

/**
 * A proved lower bound as text that a later run can take over. It holds a digest of the problem, the bound and the reason,
 * so it counts for no other problem and not after an edit. That guards against slips; it is no signature.
 */
final class BoundToken {
    private static final Pattern FORM = Pattern.compile("1:(\\d{1,18}):[0-9a-f]+:(.*)", Pattern.DOTALL);

    private BoundToken() {}

    static String of(Problem<?, ?> problem, long bound, String reason) {
        EdgeList graph = problem.index().edgeList();
        MessageDigest digest = sha256();
        add(digest, graph.nodeCount());
        add(
                digest,
                IntStream.range(0, graph.edgeCount())
                        .flatMap(e -> IntStream.of(graph.source(e), graph.target(e)))
                        .toArray());
        add(digest, problem.order());
        StringBuilder words = new StringBuilder();
        problem.pages()
                .forEach(page ->
                        words.append(page.kind().name()).append(page.shape().name()));
        for (List<RuleSpec> rules : List.of(problem.ruleSpecs(), problem.assignments())) {
            add(digest, rules.size());
            for (RuleSpec rule : rules) {
                words.append(' ').append(rule.type().name());
                Stream.of(rule.nodes(), rule.laterNodes(), rule.edges(), rule.pages())
                        .forEach(list -> add(digest, list));
                if (rule.most() != RuleSpec.UNLIMITED) {
                    add(digest, rule.most());
                }
            }
        }
        // What a problem does not use stays out of the digest, so that the tokens of earlier releases hold.
        if (problem.addedShape() != PageShape.ANY) {
            words.append(" +").append(problem.addedShape().name());
        }
        words.append(' ')
                .append(problem.goal().name())
                .append(' ')
                .append(bound)
                .append(' ')
                .append(reason);
        byte[] hash = digest.digest(words.toString().getBytes(StandardCharsets.UTF_8));
        return "1:" + bound + ":" + new BigInteger(1, Arrays.copyOf(hash, 16)).toString(16) + ":" + reason;
    }

    /** The layout with the token's bound, or with none if the token is not this problem's. */
    static IntResult read(String token, Problem<?, ?> problem, IntLayout layout) {
        Matcher parts = FORM.matcher(token);
        boolean fits = parts.matches() && token.equals(of(problem, Long.parseLong(parts.group(1)), parts.group(2)));
        return new IntResult(
                layout,
                fits ? Long.parseLong(parts.group(1)) : 0,
                false,
                Method.AUTO,
                fits ? parts.group(2) : "",
                new int[0]);
    }

    private static void add(MessageDigest digest, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (numbers.length + 1));
        bytes.asIntBuffer().put(numbers.length).put(numbers);
        digest.update(bytes);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
