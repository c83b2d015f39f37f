package org.arcbook.formats.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs archives and workbooks for tests. */
final class Workbooks {
    private Workbooks() {}

    static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return packed.toByteArray();
    }

    /** Each sheet's name is followed by its rows in XML. The one shared text has two runs, and style 1 is a date. */
    static byte[] workbook(String... namesAndRows) throws IOException {
        Map<String, String> files = new HashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndRows.length; i += 2) {
            sheets.append("<sheet name='" + namesAndRows[i] + "' r:id='r" + i + "'/>");
            links.append("<Relationship Id='r" + i + "' Target='" + i + ".xml'/>");
            files.put("xl/" + i + ".xml", "<worksheet><sheetData>" + namesAndRows[i + 1] + "</sheetData></worksheet>");
        }
        files.put("[Content_Types].xml", "<Types/>");
        files.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + sheets + "</sheets></workbook>");
        files.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + links + "<Relationship Id='t' Type='x/sharedStrings' Target='/xl/t.xml'/>"
                        + "<Relationship Id='s' Type='x/styles' Target='s.xml'/></Relationships>");
        files.put("xl/t.xml", "<sst><si><r><t>Ann </t></r><r><t>L_x0065_e</t></r><rPh><t>an</t></rPh></si></sst>");
        files.put("xl/s.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        return zip(files);
    }

    static String row(String... texts) {
        return Stream.of(texts)
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }
}
