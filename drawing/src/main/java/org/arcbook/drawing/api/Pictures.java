package org.arcbook.drawing.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Layout;

/** Writes pictures of layouts. Needs no display. */
public final class Pictures {
    private Pictures() {}

    /**
     * Writes a layout of {@link Network#graph()} with the network's labels, node colours and node sizes. The file is
     * written whole or not at all, and its extension names the format: svg, pdf, png or tex (TikZ).
     *
     * @throws IllegalArgumentException if the extension is none of these, or the layout is of another graph
     */
    public static void write(Network network, Layout<String, String> layout, Path file) throws IOException {
        PictureFormat format = PictureFormat.of(file)
                .orElseThrow(() -> new IllegalArgumentException(file + " must end in .svg, .pdf, .png or .tex."));
        if (layout.order().size() != network.nodes().size()) {
            throw new IllegalArgumentException(
                    "The layout has " + layout.order().size() + " nodes and the network "
                            + network.nodes().size() + ".");
        }
        Diagram diagram = Diagram.of(network, layout.order(), layout.pages(), layout::pageOf)
                .withLanes(arc -> Optional.of(layout.laneOf(arc.id())));
        format.write(new SceneBuilder(diagram).build(), file);
    }
}
