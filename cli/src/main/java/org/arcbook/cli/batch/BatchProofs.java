package org.arcbook.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.StatedProblem;

/** Where a batch keeps its proofs: one for each line. */
public final class BatchProofs {
    private BatchProofs() {}

    static Path fileOf(Path folder, long line) {
        return folder.resolve("line-" + line + ".zip");
    }

    /** For each problem of the batch its proof, with what reads the problem or throws the reason why the line has none. */
    public static Map<Path, Supplier<StatedProblem>> of(Path problems, Path folder) throws IOException {
        Map<Path, Supplier<StatedProblem>> graphs = new LinkedHashMap<>();
        BatchInput input = new BatchInput(problems, Shard.WHOLE);
        for (BatchInput.Line line = input.next(); line != null; line = input.next()) {
            String text = line.text;
            graphs.put(
                    fileOf(folder, line.number),
                    () -> new StatedProblem(Json.parseObject(text), StatedProblem.folderOf(problems)));
        }
        return graphs;
    }
}
