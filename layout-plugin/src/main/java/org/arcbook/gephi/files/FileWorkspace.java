package org.arcbook.gephi.files;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspaceBytesPersistenceProvider;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.openide.util.Lookup;

/** Opens the graph of a file in a new workspace, with its labels, colours, columns and rules. */
public final class FileWorkspace {
    private FileWorkspace() {}

    /** Opens it in the current project. A {@link GraphFile} opens only once. */
    public static Workspace open(GraphFile file) {
        return open(file, Lookup.getDefault().lookup(ProjectController.class)::openNewWorkspace);
    }

    /** The same, in the blank workspace that the caller makes, unless the graph was saved as a workspace. */
    public static Workspace open(GraphFile file, Supplier<Workspace> blank) {
        if (!file.savedWorkspace().isEmpty()) {
            return restore(file.savedWorkspace());
        }
        Container container = file.container();
        ContainerUnloader drafts = container.getUnloader();
        MixedPairs.separate(drafts);
        // Closing sorts the nodes by size, which would lose the file's order.
        Map<NodeDraft, Float> sizes = new HashMap<>();
        for (NodeDraft node : drafts.getNodes()) {
            sizes.put(node, node.getSize());
            node.setSize(0);
        }
        container.closeLoader();
        sizes.forEach(NodeDraft::setSize);

        Workspace workspace = blank.get();
        Processor processor = Lookup.getDefault().lookup(Processor.class);
        processor.setContainers(new ContainerUnloader[] {drafts});
        processor.setWorkspace(workspace);
        processor.process();
        if (!file.pages().isEmpty() || !file.rules().isEmpty()) {
            RuleStore.change(workspace, sheet -> sheet.withPages(file.pages()).with(file.rules()));
        }
        return workspace;
    }

    private static Workspace restore(Map<String, byte[]> saved) {
        Workspace workspace =
                Lookup.getDefault().lookup(ProjectController.class).openNewWorkspace();
        for (WorkspacePersistenceProvider provider :
                Lookup.getDefault().lookupAll(WorkspacePersistenceProvider.class)) {
            byte[] bytes = saved.get(provider.getIdentifier());
            if (bytes != null && provider instanceof WorkspaceBytesPersistenceProvider) {
                ((WorkspaceBytesPersistenceProvider) provider)
                        .readBytes(new DataInputStream(new ByteArrayInputStream(bytes)), workspace);
            }
        }
        return workspace;
    }
}
