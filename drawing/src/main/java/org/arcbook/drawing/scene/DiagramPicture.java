package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Gives a diagram's nodes their places, sizes and colours. */
final class DiagramPicture {
    private DiagramPicture() {}

    static SceneBuilder of(Diagram diagram, Projection projection, PageStyle style, Color background) {
        Figures figures = diagram.figures();
        List<Link> links = new ArrayList<>();
        for (DiagramEdge edge : diagram.edges()) {
            links.add(new Link(
                            figures.indexOf(edge.source()),
                            figures.indexOf(edge.target()),
                            edge.isDirected(),
                            edge.page(),
                            "",
                            style.colourOf(edge.page(), background))
                    .named(edge.id()));
        }
        Placement placement = projection == Projection.CIRCLE ? Placement.CIRCLE : Placement.LINE;
        SceneBuilder builder = new SceneBuilder(dots(diagram, placement, background), links, diagram.kinds())
                .style(style)
                .conflicts(figures.conflicted())
                .background(background);
        return projection == Projection.CIRCLE
                ? builder.onCircle(new Point2D.Double())
                : projection == Projection.STRIPS ? builder.inStrips() : builder;
    }

    private static List<Dot> dots(Diagram diagram, Placement placement, Color background) {
        List<DiagramNode> nodes = diagram.nodes();
        boolean numbered = nodes.size() <= 60
                && nodes.stream().allMatch(node -> node.label().length() <= 3);
        boolean coloured = nodes.stream().map(DiagramNode::colour).distinct().count() > 1;
        double radius = Diagram.SPACING * (nodes.size() > 16 ? 1.5 : 1) * (numbered ? 0.25 : 0.14);
        Color ink = Palette.inkOn(background);
        Color plain = numbered ? background : Palette.blend(ink, background, 0.2);
        Color unplaced = Palette.blend(ink, background, 0.8);
        List<Point2D> centres = placement.centres(new double[nodes.size()], Diagram.SPACING);
        List<Dot> dots = new ArrayList<>();
        for (DiagramNode node : nodes) {
            Color colour = dots.size() >= diagram.placed() ? unplaced : coloured ? node.colour() : plain;
            dots.add(new Dot(node.id(), node.label(), centres.get(dots.size()), radius, colour));
        }
        return dots;
    }
}
