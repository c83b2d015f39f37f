package org.arcbook.drawing.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class PictureFormatTest {
    private static final List<String> LABELS = List.of("<b>&amp;", "שלום", "😀", "bell\u0007!");

    private static Scene scene() {
        List<NetworkNode> nodes = LABELS.stream().map(NetworkNode::new).collect(Collectors.toList());
        List<NetworkEdge> edges = List.of(
                new NetworkEdge("a", LABELS.get(0), LABELS.get(2), true),
                new NetworkEdge("b", LABELS.get(1), LABELS.get(3), false));
        return new SceneBuilder(Diagram.of(
                        new Network(nodes, edges), LABELS, List.of(Page.stack(), Page.queue()), new int[] {1, 2}))
                .style(PageStyle.DEFAULT.withColour(1, Color.BLUE).withColour(2, Color.RED))
                .thickness(4)
                .build();
    }

    private static byte[] bytes(PictureFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(scene(), out);
        return out.toByteArray();
    }

    /** Where the pixels of a colour lie on average, as shares of the width and the height. */
    private static Point2D centreOf(BufferedImage image, Color colour) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        int[] hits = IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] == colour.getRGB())
                .toArray();
        return new Point2D.Double(
                Arrays.stream(hits).map(i -> i % image.getWidth()).average().orElseThrow() / image.getWidth(),
                Arrays.stream(hits).map(i -> i / image.getWidth()).average().orElseThrow() / image.getHeight());
    }

    @Test
    void svgHasALayerForEachPageAndKeepsLabelsAsText() throws Exception {
        byte[] svg = bytes(PictureFormat.SVG);
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(document.getDocumentElement().getTextContent()).contains("<b>&amp;", "שלום", "😀", "bell !");
        assertThat(new String(svg, StandardCharsets.UTF_8))
                .contains("id=\"page-1\"", "id=\"page-2\"", "label=\"Page 2 (queue)\"");
    }

    @Test
    void tikzHasAScopeAColourAndAStyleForEachPage() throws IOException {
        assertThat(new String(bytes(PictureFormat.TEX), StandardCharsets.UTF_8))
                .containsSubsequence(
                        "\\def\\arcbookchar",
                        "\\definecolor{page1}{RGB}{0,0,255}",
                        "page1 line/.style={draw=page1,",
                        "% Page 1 (stack)\n  \\begin{scope}\n    \\draw[page1 line] (",
                        "% Page 2 (queue)\n  \\begin{scope}\n    \\draw[page2 line] (",
                        "circle[radius=",
                        "{\\textless{}b\\textgreater{}\\&amp;};",
                        "\\end{document}");
    }

    @Test
    void tikzLabelsStayText() {
        assertThat(TexText.escape("\\input{x}%$#_^^5c--\n😀"))
                .isEqualTo("\\textbackslash{}input\\{x\\}\\%\\$\\#\\_\\textasciicircum{}\\textasciicircum{}5c-\\/- "
                        + "\\arcbookchar{1F600}{😀}");
    }

    @Test
    void pdfAndPngShowTheSamePicture() throws IOException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(bytes(PictureFormat.PNG)));
        try (PDDocument pdf = PDDocument.load(bytes(PictureFormat.PDF))) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0);
            for (Color colour : List.of(Color.BLUE, Color.RED)) {
                assertThat(centreOf(page, colour).distance(centreOf(png, colour)))
                        .isLessThan(0.01);
            }
            assertThat(new PDFTextStripper().getText(pdf)).contains("Queue 2: 1 edge");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyGraphReplacesAFileAndLeavesNoOther(PictureFormat format, @TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("empty." + format.name().toLowerCase(Locale.ROOT)));
        PictureFormat.of(file).orElseThrow().write(new SceneBuilder(Diagram.EMPTY).build(), file);
        assertThat(file).isNotEmptyFile();
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
