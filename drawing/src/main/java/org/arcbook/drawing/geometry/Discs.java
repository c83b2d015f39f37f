package org.arcbook.drawing.geometry;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Keeps discs on a line apart. */
public final class Discs {
    /** The distance between neighbouring nodes, unless they need more. */
    public static final double SPACING = 40;

    private Discs() {}

    /**
     * Centres around the origin, as near to these rising shares of a line as the discs allow. It pools adjacent
     * violators, which gives the least squares.
     */
    public static List<Point2D> near(double[] shares, double[] radii) {
        int count = radii.length;
        double[] packed = Placement.LINE.centres(radii, SPACING).stream()
                .mapToDouble(Point2D::getX)
                .toArray();
        double tight = count == 0 ? 0 : packed[count - 1] - packed[0];
        double length = Math.max(1.4 * tight, Math.min(4 * tight, 70 * SPACING));
        double[] shifts = new double[count];
        int[] sizes = new int[count];
        int pools = 0;
        for (int i = 0; i < count; i++) {
            shifts[pools] = (shares[i] - 0.5) * length - packed[i];
            sizes[pools++] = 1;
            for (; pools > 1 && shifts[pools - 2] > shifts[pools - 1]; pools--) {
                int both = sizes[pools - 2] + sizes[pools - 1];
                shifts[pools - 2] += (shifts[pools - 1] - shifts[pools - 2]) * sizes[pools - 1] / both;
                sizes[pools - 2] = both;
            }
        }
        List<Point2D> centres = new ArrayList<>(count);
        for (int pool = 0; pool < pools; pool++) {
            for (int i = 0; i < sizes[pool]; i++) {
                centres.add(new Point2D.Double(packed[centres.size()] + shifts[pool], 0));
            }
        }
        return centres;
    }
}
