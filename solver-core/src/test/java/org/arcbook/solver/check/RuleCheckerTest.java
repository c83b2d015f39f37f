package org.arcbook.solver.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCheckerTest {
    /** The order is 0 1 2 3; the edges are 0-1, 1-2, 2-3 on page 0 and 3-0, 0-2 and a loop at 1 on page 1. */
    private static final RuleChecker CHECKER = new RuleChecker(
            new EdgeList(4, new int[] {0, 1, 2, 3, 0, 1}, new int[] {1, 2, 3, 0, 2, 1}),
            new IntLayout(Book.of(2, 0), new int[] {0, 1, 2, 3}, new int[] {0, 0, 0, 1, 1, 1}));

    @ParameterizedTest
    @CsvSource({
        "BEFORE, 01, 23, , , true",
        "BEFORE, 02, 13, , , false",
        "CONSECUTIVE, 21, , , , true",
        "CONSECUTIVE, 30, , , , false",
        "NOT_CONSECUTIVE, 21, , , , false",
        "REQUIRE_ORDER, 013, , , , true",
        "REQUIRE_ORDER, 031, , , , false",
        "FORBID_ORDER, 013, , , , false",
        "FORBID_ORDER, 031, , , , true",
        "CONTIGUOUS, 123, , , , true",
        "CONTIGUOUS, 013, , , , false",
        "FIRST, 0, , , , true",
        "FIRST, 3, , , , false",
        "LAST, 3, , , , true",
        "NOT_FIRST, 0, , , , false",
        "NOT_LAST, 0, , , , true",
        "NOT_LAST, 3, , , , false",
        "NOT_ENDS, 30, , , , false",
        "NOT_ENDS, 02, , , , true",
        "UPWARD, , , , , false",
        "HAMILTONIAN_PATH, , , , , true",
        "HAMILTONIAN_CYCLE, , , , , true",
        "SAME_PAGE, , , 012, , true",
        "SAME_PAGE, , , 03, , false",
        "NOT_SAME_PAGE, , , 013, , true",
        "DIFFERENT_PAGES, , , 013, , false",
        "DIFFERENT_PAGES, , , 03, , true",
        "ON_PAGES, , , 34, 1, true",
        "ON_PAGES, , , 23, 1, false",
        "INCIDENT_ON_PAGES, 1, , , 0, false",
        "INCIDENT_ON_PAGES, 1, , , 01, true",
        "INCIDENT_BETWEEN, 20, , , 0, true",
        "INCIDENT_BETWEEN, 20, , , 1, false",
        "INCIDENT_OUTSIDE, 20, , , 0, false",
        "INCIDENT_BETWEEN_IN_ORDER, 20, , , 1, true",
        "INCIDENT_BETWEEN_IN_ORDER, 02, , , 1, false",
        "INCIDENT_SAME_PAGE, 1, , , , false",
        "INCIDENT_DIFFERENT_PAGES, 3, , , , true",
        "INCIDENT_DIFFERENT_PAGES, 0, , , , false",
        "MATCHING, , , , 1, false",
        "FOREST, , , , 0, true",
        "TREE, , , , 1, true",
        "FOREST, , , , 01, false"
    })
    void judgesByTheDefinition(RuleType type, String nodes, String later, String edges, String pages, boolean holds) {
        assertThat(CHECKER.holds(new RuleSpec(type, digits(nodes), digits(later), digits(edges), digits(pages))))
                .isEqualTo(holds);
    }

    private static int[] digits(String text) {
        return text == null
                ? new int[0]
                : text.chars().map(digit -> digit - '0').toArray();
    }
}
