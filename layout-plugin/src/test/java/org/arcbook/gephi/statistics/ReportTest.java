package org.arcbook.gephi.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.swing.text.Document;
import javax.swing.text.html.HTMLEditorKit;
import org.arcbook.gephi.AwkwardText;

class ReportTest {
    @AwkwardText
    void textStaysText(String label, String seen) throws Exception {
        String html = Report.note("Title", label);
        assertThat(html).as("what Gephi cuts out of a saved report").doesNotContain("file:", "data:image");
        HTMLEditorKit swing = new HTMLEditorKit();
        Document shown = swing.createDefaultDocument();
        swing.read(new StringReader(html), shown, 0);
        assertThat(shown.getText(0, shown.getLength())).endsWith("\n" + seen);
    }
}
