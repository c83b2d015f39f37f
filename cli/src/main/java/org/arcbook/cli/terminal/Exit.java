package org.arcbook.cli.terminal;

import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;

/** The exit codes. When several problems end differently, the one listed last here wins. */
public enum Exit {
    LAYOUT(0),
    CONFLICTS(5),
    INFEASIBLE(3),
    UNKNOWN(4),
    BAD_INPUT(1),
    USAGE(2),
    FAULT(70),
    INTERRUPTED(130);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    public static Exit of(Result<?, ?> result) {
        return result.layout()
                .map(layout -> layout.conflicts() == 0 ? LAYOUT : CONFLICTS)
                .orElse(result.status() == Status.INFEASIBLE ? INFEASIBLE : UNKNOWN);
    }

    public int code() {
        return code;
    }

    public Exit worse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
