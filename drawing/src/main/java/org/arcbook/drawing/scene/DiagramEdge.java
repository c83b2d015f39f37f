package org.arcbook.drawing.scene;

/** An edge of a diagram, between two nodes named by their ids. */
public final class DiagramEdge {
    private final String id;
    private final String source;
    private final String target;
    private final boolean directed;
    private final int page;

    /** Pages count from 1; {@link Diagram#NO_PAGE} stands for none. */
    public DiagramEdge(String id, String source, String target, boolean directed, int page) {
        this.id = id;
        this.source = source;
        this.target = target;
        this.directed = directed;
        this.page = page;
    }

    public String id() {
        return id;
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    public boolean isDirected() {
        return directed;
    }

    public int page() {
        return page;
    }
}
