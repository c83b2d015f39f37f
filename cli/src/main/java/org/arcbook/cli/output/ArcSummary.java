package org.arcbook.cli.output;

import static org.arcbook.formats.text.Phrases.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcbook.cli.jobs.JobResult;
import org.arcbook.cli.jobs.Question;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.solver.api.Status;

/** Words an arc diagram for an analyst, to whom crossings are a blemish and no failure. */
final class ArcSummary {
    private ArcSummary() {}

    static List<String> of(JobResult answer) {
        Question question = answer.question;
        long crossings = answer.result.layout().orElseThrow().conflicts();
        boolean restricted = !question.problem.rules().isEmpty() || question.isSorted();
        String fewest = restricted ? ", the fewest possible with these choices" : ", the fewest possible";
        List<String> lines = new ArrayList<>();
        lines.add(Summary.heading(question));
        lines.add(ArcPlan.crossings(crossings)
                + (crossings > 0 && answer.result.status() == Status.OPTIMAL ? fewest : ""));
        column(question, Role.GROUP)
                .ifPresent(groups -> lines.add("  Grouped by " + groups.title() + ": "
                        + count(groups.groups().size(), "group")));
        column(question, Role.ORDER).ifPresent(order -> lines.add("  Ordered by " + order.title()));
        column(question, Role.SPACE).ifPresent(axis -> lines.add("  Spaced by " + axis.title()));
        if (question.lacksPartition && !question.network.edges().isEmpty()) {
            lines.add("  No column looks like a partition. To find groups, add --communities.");
        }
        lines.replaceAll(Text::oneLine);
        return lines;
    }

    private static Optional<NodeColumn> column(Question question, Role role) {
        return question.look.column(role).flatMap(id -> NodeColumn.find(question.network, id));
    }
}
