package org.arcbook.cli;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Listing;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** Writes a result as one line of JSON. */
final class ResultJson {
    private ResultJson() {}

    static String error(@Nullable String id, String message) {
        JsonObject error = new JsonObject();
        if (id != null) {
            error.addProperty("id", id);
        }
        error.addProperty("status", "error");
        error.addProperty("message", message);
        return escaped(error.toString());
    }

    static String of(JobResult answer) throws IOException {
        Result<String, Edge> result = answer.result;
        Graph<String, String> graph = answer.question.file.graph();
        StringWriter line = new StringWriter();
        JsonWriter json = begin(line, answer.question);
        json.name("status").value(Json.word(result.status()));
        if (result.lowerBound().isPresent()) {
            json.name("lowerBound").value(result.lowerBound().getAsLong());
        }
        if (result.upperBound().isPresent()) {
            json.name("upperBound").value(result.upperBound().getAsLong());
        }
        json.name("algorithm").value(result.algorithm());
        json.name("reason").value(result.reason());
        json.name("seconds").value(BigDecimal.valueOf(result.elapsed().toNanos() / 1000, 6));
        if (result.status() == Status.INFEASIBLE
                && !answer.question.problem.rules().isEmpty()) {
            json.name("clashingRules").beginArray();
            for (int place : answer.clash()) {
                json.value(place);
            }
            json.endArray().name("clashMinimal").value(result.isClashMinimal());
        }
        if (!result.obstruction().isEmpty()) {
            json.name("obstruction").beginArray();
            for (Edge edge : result.obstruction()) {
                begin(json, edge).endObject();
            }
            json.endArray();
        }
        if (!result.parameters().isEmpty()) {
            json.name("parameters").beginObject();
            for (Map.Entry<String, Long> figure : result.parameters().entrySet()) {
                json.name(figure.getKey()).value(figure.getValue());
            }
            json.endObject();
        }
        write(json, answer.question);
        if (result.layout().isPresent()) {
            write(json, graph, result.layout().get());
        }
        json.endObject().close();
        return escaped(line.toString());
    }

    static String of(Question question, Listing<String, Edge> listing) throws IOException {
        StringWriter line = new StringWriter();
        JsonWriter json = begin(line, question);
        Status status = !listing.layouts().isEmpty()
                ? Status.FEASIBLE
                : listing.isComplete() ? Status.INFEASIBLE : Status.UNKNOWN;
        json.name("status").value(Json.word(status));
        json.name("complete").value(listing.isComplete());
        write(json, question);
        json.name("layouts").beginArray();
        for (Layout<String, Edge> layout : listing.layouts()) {
            write(json.beginObject(), question.file.graph(), layout);
            json.endObject();
        }
        json.endArray().endObject().close();
        return escaped(line.toString());
    }

    /** Gson lets some characters through that steer a terminal, and halves of surrogate pairs, which have no UTF-8. */
    private static String escaped(String json) {
        if (json.codePoints().allMatch(Text::isPlain)) {
            return json;
        }
        StringBuilder escaped = new StringBuilder();
        json.codePoints()
                .forEach(c -> escaped.append(
                        Text.isPlain(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c)));
        return escaped.toString();
    }

    private static JsonWriter begin(StringWriter line, Question question) throws IOException {
        JsonWriter json = new JsonWriter(line);
        json.setSerializeNulls(false);
        return json.beginObject().name("id").value(question.job.id());
    }

    private static JsonWriter begin(JsonWriter json, Edge edge) throws IOException {
        json.beginObject().name("id").value(edge.id());
        return json.name("source").value(edge.source()).name("target").value(edge.target());
    }

    private static void write(JsonWriter json, Question question) throws IOException {
        GraphFile file = question.file;
        if (!file.title().isEmpty()) {
            json.name("graphName").value(file.title());
        }
        json.name("nodeCount").value(file.graph().vertexSet().size());
        json.name("edgeCount").value(file.graph().edgeSet().size());
        if (!question.warnings.isEmpty()) {
            write(json.name("warnings"), question.warnings);
        }
    }

    private static void write(JsonWriter json, Graph<String, String> graph, Layout<String, Edge> layout)
            throws IOException {
        json.name("conflicts").value(layout.conflicts());
        json.name("pages").jsonValue(PageJson.write(layout.pages()).toString());
        write(json.name("order"), layout.order());
        json.name("edges").beginArray();
        for (String id : graph.edgeSet()) {
            Edge edge = new Edge(graph, id);
            begin(json, edge).name("page").value(layout.pageOf(edge)).endObject();
        }
        json.endArray();
    }

    private static void write(JsonWriter json, List<String> texts) throws IOException {
        json.beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }
}
