package org.arcbook.gephi.solving;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arcbook.gephi.notices.Notices;
import org.gephi.project.api.Workspace;

/** Collects what the user is told. */
public final class Heard implements Notices {
    public final List<String> news = new CopyOnWriteArrayList<>();
    public final List<String> refusals = new CopyOnWriteArrayList<>();

    @Override
    public void done(String headline, String detail) {
        news.add(headline);
    }

    @Override
    public void refused(String reason) {
        refusals.add(reason);
    }

    public List<FinishedRun> run(Workspace workspace, RunRequest... requests) {
        return Runs.start(workspace, List.of(requests), this).join();
    }
}
