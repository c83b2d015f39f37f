package org.arcbook.formats.results;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.solver.api.Evidence;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Listing;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.api.Status;
import org.jspecify.annotations.Nullable;

/** Writes a result as one line of JSON. */
public final class ResultJson {
    /** Gson lets these through. They steer a terminal, or have no UTF-8. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private final @Nullable String id;
    private final GraphFile file;
    private final List<String> warnings;

    public ResultJson(@Nullable String id, GraphFile file, List<String> warnings) {
        this.id = id;
        this.file = file;
        this.warnings = warnings;
    }

    public static String error(@Nullable String id, String message) {
        JsonObject error = new JsonObject();
        if (id != null) {
            error.addProperty("id", id);
        }
        error.addProperty("status", "error");
        error.addProperty("message", message);
        return line(error);
    }

    /** Any result, with nothing in it that could steer a terminal. */
    public static String line(JsonObject result) {
        return escaped(result.toString());
    }

    public String of(Problem<String, FileEdge> problem, Result<String, FileEdge> result) throws IOException {
        StringWriter line = new StringWriter();
        JsonWriter json = begin(line);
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
        if (!result.outlook().isEmpty()) {
            json.name("outlook").value(result.outlook());
        }
        if (result.upperBound().isPresent()) {
            json.name("minimize").value(ProblemJson.word(problem.goal()));
            json.name("boundToken").value(result.boundToken());
        }
        if (result.status() == Status.INFEASIBLE && !problem.rules().isEmpty()) {
            json.name("clashingRules").beginArray();
            for (int place : clash(problem, result)) {
                json.value(place);
            }
            json.endArray().name("clashMinimal").value(result.isClashMinimal());
        }
        if (result.evidence().isPresent()) {
            Evidence<String> evidence = result.evidence().get();
            json.name("evidence").value(evidence.isComplete() ? "complete" : evidence.isEmpty() ? "none" : "partial");
            json.name("evidenceGap").value(evidence.isComplete() ? null : evidence.gap());
        }
        if (!result.obstruction().isEmpty()) {
            json.name("obstruction").beginArray();
            for (FileEdge edge : result.obstruction()) {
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
        describeGraph(json);
        if (result.layout().isPresent()) {
            write(json, result.layout().get());
        }
        json.endObject().close();
        return escaped(line.toString());
    }

    public String of(Listing<String, FileEdge> listing) throws IOException {
        StringWriter line = new StringWriter();
        JsonWriter json = begin(line);
        Status status = !listing.layouts().isEmpty()
                ? Status.FEASIBLE
                : listing.isComplete() ? Status.INFEASIBLE : Status.UNKNOWN;
        json.name("status").value(Json.word(status));
        json.name("complete").value(listing.isComplete());
        describeGraph(json);
        json.name("layouts").beginArray();
        for (Layout<String, FileEdge> layout : listing.layouts()) {
            write(json.beginObject(), layout);
            json.endObject();
        }
        json.endArray().endObject().close();
        return escaped(line.toString());
    }

    /** The places of the clashing rules among the problem's, from 0. Of two equal rules only one may clash. */
    public static List<Integer> clash(Problem<String, FileEdge> problem, Result<String, FileEdge> result) {
        Set<Rule<String, FileEdge>> clashing = Collections.newSetFromMap(new IdentityHashMap<>());
        clashing.addAll(result.clashingRules());
        List<Rule<String, FileEdge>> rules = problem.rules();
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < rules.size(); place++) {
            if (clashing.remove(rules.get(place))) {
                places.add(place);
            }
        }
        return places;
    }

    private static String escaped(String json) {
        return UNSAFE.matcher(json)
                .replaceAll(found -> Matcher.quoteReplacement(String.format(
                        Locale.ROOT, "\\u%04x", (int) found.group().charAt(0))));
    }

    private JsonWriter begin(StringWriter line) throws IOException {
        JsonWriter json = new JsonWriter(line);
        json.setSerializeNulls(false);
        return json.beginObject().name("id").value(id);
    }

    private static JsonWriter begin(JsonWriter json, FileEdge edge) throws IOException {
        json.beginObject().name("id").value(edge.id());
        return json.name("source").value(edge.source()).name("target").value(edge.target());
    }

    private void describeGraph(JsonWriter json) throws IOException {
        if (!file.title().isEmpty()) {
            json.name("graphName").value(file.title());
        }
        json.name("nodeCount").value(file.nodeCount());
        json.name("edgeCount").value(file.edgeCount());
        if (!warnings.isEmpty()) {
            write(json.name("warnings"), warnings);
        }
    }

    private void write(JsonWriter json, Layout<String, FileEdge> layout) throws IOException {
        json.name("conflicts").value(layout.conflicts());
        json.name("pages").jsonValue(PageJson.write(layout.pages()).toString());
        write(json.name("order"), layout.order());
        json.name("edges").beginArray();
        for (String edgeId : file.graph().edgeSet()) {
            FileEdge edge = new FileEdge(file.graph(), edgeId);
            int page = layout.pageOf(edge);
            begin(json, edge).name("page").value(page);
            if (layout.pages().get(page - 1).kind().lanes().size() > 1) {
                json.name("enters").value(layout.laneOf(edge).entersAtHead() ? "head" : "tail");
                json.name("leaves").value(layout.laneOf(edge).leavesAtHead() ? "head" : "tail");
            }
            json.endObject();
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
