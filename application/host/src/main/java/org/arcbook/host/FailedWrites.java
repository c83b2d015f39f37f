package org.arcbook.host;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Collection;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;

/** What Gephi leaves behind when a save or an export fails. */
final class FailedWrites {
    private FailedWrites() {}

    /** On the thread that wrote. */
    static void cleanUp(File target, Collection<Workspace> written) {
        // A loop over the graph that ends in an exception keeps its lock, and the next edit would wait forever.
        for (Workspace workspace : written) {
            GraphModel model = workspace.getLookup().lookup(GraphModel.class);
            if (model != null) {
                model.getGraph().readUnlockAll();
            }
        }
        // A new file is made empty beforehand.
        if (Files.isRegularFile(target.toPath(), LinkOption.NOFOLLOW_LINKS) && target.length() == 0) {
            target.delete();
        }
    }
}
