package org.arcbook.drawing.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.network.internal.NetworkNode;
import org.w3c.dom.NodeList;

class LabelsInPicturesTest {
    private static Scene scene(String label) {
        List<NetworkNode> nodes = List.of(new NetworkNode("0", label, 0, 0), new NetworkNode("1", "plain", 0, 0));
        return new SceneBuilder(SampleDiagrams.of(nodes, List.of(), Map.of()))
                .caption(label)
                .build();
    }

    private static byte[] bytes(PictureFormat format, String label) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(scene(label), out);
        return out.toByteArray();
    }

    private static int[] pixels(String label) {
        BufferedImage image = PictureFormat.image(scene(label), 200);
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @AwkwardText
    void svg(String label, String seen) throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(PictureFormat.SVG, label)))
                .getElementsByTagName("text");
        assertThat(texts.getLength()).isEqualTo(3);
        assertThat(texts.item(2).getTextContent()).isEqualTo(seen);
    }

    @AwkwardText
    void pdf(String label, String seen) throws IOException {
        try (PDDocument pdf = PDDocument.load(bytes(PictureFormat.PDF, label))) {
            // Other scripts are drawn as outlines.
            assertThat(new PDFTextStripper().getText(pdf)).contains(seen.matches("\\p{ASCII}*") ? seen : "plain");
        }
    }

    @AwkwardText
    void png(String label, String seen) {
        assertThat(pixels(label)).isEqualTo(pixels(seen)).isNotEqualTo(pixels(""));
    }

    @AwkwardText
    void tikz(String label, String seen) throws IOException {
        String spelt = TexText.escape(seen);
        assertThat(new String(bytes(PictureFormat.TEX, label), StandardCharsets.UTF_8))
                .contains("{" + spelt + "};\n");
        String withoutEscapes = spelt.replaceAll("\\\\text[a-z]+\\{}|\\\\[#$%&_{}/]|\\\\arcbookchar\\{\\w+}\\{.}", "");
        assertThat(withoutEscapes).doesNotContainPattern("[\\\\#$%&_{}^~]");
    }
}
