package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.arcbook.verifier.Rejection;
import org.arcbook.verifier.Verifier;
import org.jgrapht.Graph;

/** A result's proof file, unpacked so that a test can read or forge it. */
final class ProofCopy {
    final Map<String, String> entries = new LinkedHashMap<>();
    final JsonObject statement;
    final List<String> nodes = new ArrayList<>();
    final List<List<String>> edges = new ArrayList<>();

    <V, E> ProofCopy(Graph<V, E> graph, Result<V, E> result) {
        graph.vertexSet().forEach(node -> nodes.add(node.toString()));
        graph.edgeSet()
                .forEach(edge -> edges.add(List.of(
                        graph.getEdgeSource(edge).toString(),
                        graph.getEdgeTarget(edge).toString())));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            result.evidence().orElseThrow().write(bytes, String::valueOf);
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        statement = JsonParser.parseString(entries.get("statement.json")).getAsJsonObject();
    }

    /** Solves with a proof, and asserts that it is complete, verifies and claims what the result does. */
    static <V, E> ProofCopy verified(Graph<V, E> graph, Problem.Builder<V, E> problem) {
        Result<V, E> result = Solver.solve(problem.proveFor(Duration.ofMinutes(1))
                .timeLimit(Duration.ofMinutes(1))
                .build());
        assertThat(result.evidence().orElseThrow().gap()).as("%s", result).isEmpty();
        ProofCopy proof = new ProofCopy(graph, result);
        assertThatCode(proof::verify).as("%s%n%s", result, proof.statement).doesNotThrowAnyException();
        assertThat(proof.claim()).isEqualToIgnoringCase(result.status().name());
        return proof;
    }

    String claim() {
        return statement.get("claim").getAsString();
    }

    JsonArray refutations() {
        return statement.getAsJsonArray("refutations");
    }

    JsonObject refutation() {
        return refutations().get(0).getAsJsonObject();
    }

    List<String> arguments() {
        return refutations().asList().stream()
                .map(each -> each.getAsJsonObject().get("argument").getAsString())
                .collect(Collectors.toList());
    }

    /** What the verifier sums up. */
    String verify() throws IOException {
        entries.put("statement.json", statement.toString());
        Path file = Files.createTempFile("proof", ".zip");
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                zip.setLevel(Deflater.NO_COMPRESSION);
                for (Map.Entry<String, String> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
            List<String> lines = Verifier.verify(nodes, edges, file);
            return lines.get(lines.size() - 1);
        } finally {
            Files.delete(file);
        }
    }

    boolean holds() throws IOException {
        try {
            return !verify().isEmpty();
        } catch (Rejection refused) {
            return false;
        }
    }
}
