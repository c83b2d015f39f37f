package org.arcbook.gephi.statistics.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.swing.text.Document;
import javax.swing.text.html.HTMLEditorKit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
    @ParameterizedTest(name = "{index}")
    @CsvSource({
        "<html><b>x,",
        "a&amp;b]]>,",
        "5% \\x{y}$#_^~,",
        "=1+1,",
        "profile: x,",
        "data:image/png;base64,",
        "\"q',",
        "שלום,",
        "😀,",
        "'a\nb', a b",
        "a\u001bb\u009bc, a b c",
        "a\ud800b, a b",
        "a\u2028b, a b",
        "a\u202eb, ab"
    })
    void textStaysText(String label, String changed) throws Exception {
        String html = HtmlReport.note("Title", label);
        assertThat(html).as("what Gephi cuts out of a saved report").doesNotContain("file:", "data:image");
        HTMLEditorKit swing = new HTMLEditorKit();
        Document shown = swing.createDefaultDocument();
        swing.read(new StringReader(html), shown, 0);
        assertThat(shown.getText(0, shown.getLength())).endsWith("\n" + (changed == null ? label : changed));
    }
}
