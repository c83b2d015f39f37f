package org.arcbook.build;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints each failure with its causes. Surefire does so only together with two lines for every class that passes. */
public final class FailureTraces implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            System.err.println("Failed: " + test.getUniqueId());
            result.getThrowable().ifPresent(Throwable::printStackTrace);
        }
    }
}
