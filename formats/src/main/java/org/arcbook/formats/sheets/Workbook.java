package org.arcbook.formats.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Unpacking;
import org.arcbook.formats.text.XmlElement;
import org.arcbook.formats.text.XmlText;

/** The sheets of an .xlsx file. Nothing is calculated, and no link is followed. */
public final class Workbook {
    private static final String INDEX = "xl/workbook.xml";
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+]|\\\\.");

    /** The visible sheets that have a cell, by their names, as CSV in which each row keeps its number as its line. */
    public final Map<String, String> sheets = new LinkedHashMap<>();

    public final List<String> hiddenSheets = new ArrayList<>();

    private final ZipFile zip;
    private long bytes;

    public Workbook(ZipFile zip) throws IOException {
        this.zip = zip;
        XmlElement index = XmlText.tree(part(INDEX));
        Map<String, String> parts = new HashMap<>();
        for (XmlElement link : XmlText.tree(part("xl/_rels/workbook.xml.rels")).children()) {
            String target = link.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(link.attribute("Id"), path);
            parts.put(link.attribute("Type").replaceFirst("(?s).*/", "/"), path);
        }
        String strings = parts.get("/sharedStrings");
        String styles = parts.get("/styles");
        SheetCells cells = new SheetCells(
                strings == null || zip.getEntry(strings) == null ? List.of() : SheetCells.strings(part(strings)),
                styles == null || zip.getEntry(styles) == null ? List.of() : dateStyles(XmlText.tree(part(styles))),
                index.descendants("workbookPr")
                        .anyMatch(settings -> settings.attribute("date1904").matches("1|true")));
        for (XmlElement sheet : index.descendants("sheet").collect(Collectors.toList())) {
            String name = sheet.attribute("name");
            if (sheet.attribute("state").matches("hidden|veryHidden")) {
                hiddenSheets.add(name);
                continue;
            }
            try {
                String table = cells.table(part(parts.getOrDefault(sheet.attribute("id"), name)));
                count(table.length());
                if (!table.isBlank()) {
                    sheets.put(name, table);
                }
            } catch (IOException e) {
                throw new IOException("In " + name + ": " + Unpacking.cause(e), e);
            }
        }
    }

    public static boolean isIn(ZipFile zip) {
        return zip.getEntry(INDEX) != null;
    }

    private String part(String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw new IOException("The workbook is damaged: it lacks " + TextFile.quoted(path) + ".");
        }
        byte[] unpacked = Unpacking.bytesOf(zip, entry);
        count(unpacked.length);
        return new TextFile(unpacked).text();
    }

    /** The limit holds for all parts together. */
    private void count(long more) {
        bytes += more;
        ReadingLimits.checkBytes(bytes);
    }

    /** A date is a number that only its style tells apart. */
    private static List<Boolean> dateStyles(XmlElement styles) {
        Set<String> dates = new HashSet<>(Set.of("14", "15", "16", "17", "22"));
        styles.descendants("numFmt")
                .filter(format -> LITERALS.matcher(format.attribute("formatCode"))
                        .replaceAll("")
                        .matches("(?is).*[dy].*"))
                .forEach(format -> dates.add(format.attribute("numFmtId")));
        return styles.descendants("cellXfs")
                .flatMap(list -> list.children().stream())
                .map(style -> dates.contains(style.attribute("numFmtId")))
                .collect(Collectors.toList());
    }
}
