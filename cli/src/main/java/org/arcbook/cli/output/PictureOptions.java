package org.arcbook.cli.output;

import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.ArcColours;
import org.arcbook.drawing.style.Look.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a picture looks. */
public final class PictureOptions {
    @Option(
            names = {"--color-by", "--colour-by"},
            paramLabel = "COLUMN",
            description = "Color the nodes by a column; 'none' for one color.")
    private @Nullable String colourBy;

    @Option(names = "--size-by", paramLabel = "COLUMN", description = "Size the nodes by numbers; 'none' for one size.")
    private @Nullable String sizeBy;

    @Option(
            names = "--label-by",
            paramLabel = "COLUMN",
            description = "Label the nodes by a column; 'none' for no labels.")
    private @Nullable String labelBy;

    @Option(
            names = "--arc-colors",
            paramLabel = "SOURCE",
            description = "page, ends or own. Default: ends for 'draw', and page for 'solve'.")
    private @Nullable ArcColours arcColours;

    @Option(names = "--vertical", description = "Run the spine from top to bottom, with level labels.")
    private boolean vertical;

    @Option(names = "--one-side", description = "Draw all arcs on one side of the spine.")
    private boolean oneSide;

    @Option(names = "--no-weights", description = "Draw all arcs equally wide.")
    private boolean noWeights;

    @Option(names = "--no-edge-labels", description = "Leave out the labels of the edges.")
    private boolean noEdgeLabels;

    /** Its columns are named as they were typed. */
    public Look look() {
        Look look = Look.DEFAULT
                .with(Role.COLOUR, colourBy)
                .with(Role.SIZE, sizeBy)
                .with(Role.LABEL, labelBy)
                .with(Look.Option.VERTICAL, vertical)
                .with(Look.Option.ONE_SIDED, oneSide)
                .with(Look.Option.WEIGHTS, !noWeights)
                .with(Look.Option.EDGE_LABELS, !noEdgeLabels);
        return arcColours == null ? look : look.with(arcColours);
    }
}
