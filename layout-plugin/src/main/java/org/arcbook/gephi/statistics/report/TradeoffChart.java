package org.arcbook.gephi.statistics.report;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.workspace.PageKinds;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.RangeType;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws a {@link Tradeoff}: a bar for each number of pages, dark as far as its conflicts are unavoidable. */
final class TradeoffChart {
    private static final int HEIGHT = 300;
    private static final int MOST_LABELLED = 12;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final Color FOUND = new Color(0x8EC3E6);
    private static final Color UNAVOIDABLE = new Color(0x0072B2);
    private static final Color DRAWN = new Color(0xD55E00);

    private TradeoffChart() {}

    /** A whole drawing is marked if it has the pages of one of the bars. */
    static BufferedImage of(Tradeoff tradeoff, Diagram whole) {
        DefaultCategoryDataset found = new DefaultCategoryDataset();
        DefaultCategoryDataset bounds = new DefaultCategoryDataset();
        DefaultCategoryDataset drawn = new DefaultCategoryDataset();

        boolean marked = false;
        for (Tradeoff.Point point : tradeoff.points) {
            Integer pages = point.pages.size();
            boolean same = PageKinds.areAlike(whole.kinds().values(), tradeoff.kinds.book(pages));
            found.addValue((double) point.conflicts, STATISTICS.text("found"), pages);
            bounds.addValue((double) point.lowerBound, STATISTICS.text("unavoidable"), pages);
            drawn.addValue(
                    same ? Long.valueOf(whole.figures().conflicts()) : null, STATISTICS.text("chart.drawn"), pages);
            marked |= same;
        }
        BarRenderer labelled = bars(FOUND);
        labelled.setSeriesItemLabelGenerator(0, new StandardCategoryItemLabelGenerator());
        // Clear of the dot, which often sits on the bar's top.
        labelled.setItemLabelAnchorOffset(7);
        labelled.setSeriesItemLabelFont(0, FONT);
        labelled.setSeriesItemLabelsVisible(0, tradeoff.points.size() <= MOST_LABELLED);
        CategoryPlot plot = plot(STATISTICS.text("kinds." + tradeoff.kinds));
        plot.setDataset(0, found);
        plot.setRenderer(0, labelled);
        plot.setDataset(1, bounds);
        plot.setRenderer(1, bars(UNAVOIDABLE));
        if (marked) {
            LineAndShapeRenderer dot = new LineAndShapeRenderer(false, true);
            dot.setSeriesPaint(0, DRAWN);
            dot.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
            plot.setDataset(2, drawn);
            plot.setRenderer(2, dot);
        }
        JFreeChart chart = new JFreeChart(null, FONT, plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setFrame(BlockBorder.NONE);
        return chart.createBufferedImage(HtmlReport.PICTURE_SIZE, HEIGHT);
    }

    private static CategoryPlot plot(String pagesName) {
        CategoryAxis pages = new CategoryAxis(pagesName);
        NumberAxis conflicts = new NumberAxis(STATISTICS.text("conflicts"));
        conflicts.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        conflicts.setRangeType(RangeType.POSITIVE);
        conflicts.setAutoRangeMinimumSize(1);
        conflicts.setUpperMargin(0.12);
        List.of(pages, conflicts).forEach(axis -> {
            axis.setLabelFont(FONT);
            axis.setTickLabelFont(FONT.deriveFont(11f));
        });
        CategoryPlot plot = new CategoryPlot(null, pages, conflicts, null);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOutlineVisible(false);
        return plot;
    }

    private static BarRenderer bars(Color colour) {
        BarRenderer bars = new BarRenderer();
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setMaximumBarWidth(0.12);
        bars.setSeriesPaint(0, colour);
        return bars;
    }
}
