package org.arcbook.drawing.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
    private static final Network PAIR = new Network(
            List.of(new NetworkNode("a", "Zoë Ada", 0xFF123456, 0), new NetworkNode("b", "Борис", 0xFF654321, 0)),
            List.of(new NetworkEdge("e", "a", "b", false)));
    private static final Layout<String, String> LAYOUT =
            Layout.of(PAIR.graph(), List.of(Page.stack()), List.of("b", "a"), edge -> 1);

    @TempDir
    Path folder;

    @Test
    void aPictureHasTheNodesColours() throws IOException {
        Pictures.write(PAIR, LAYOUT, folder.resolve("pair.svg"));
        assertThat(Files.readString(folder.resolve("pair.svg"))).contains("#123456", "#654321", "Zoë Ada");
    }

    @Test
    void aPdfBringsItsFont() throws IOException {
        Pictures.write(PAIR, LAYOUT, folder.resolve("pair.pdf"));
        try (PDDocument pdf = PDDocument.load(folder.resolve("pair.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", "")).contains("ZoëAda", "Борис");
        }
    }

    @Test
    void aWrongExtensionOrLayoutIsNamedAndWritesNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pictures.write(PAIR, LAYOUT, folder.resolve("pair.jpg")))
                .withMessageContaining(".svg");
        Network other = new Network(List.of(new NetworkNode("a"), new NetworkNode("c")), List.of());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pictures.write(other, LAYOUT, folder.resolve("pair.svg")))
                .withMessageContaining("lacks");
        assertThat(folder).isEmptyDirectory();
    }
}
