package org.arcbook.formats.reading;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.intake.UnparsedGraph;
import org.arcbook.formats.sheets.Workbook;
import org.arcbook.formats.tables.NodeTable;
import org.arcbook.formats.text.LimitExceeded;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;
import org.arcbook.formats.text.Unpacking;
import org.jspecify.annotations.Nullable;

/**
 * The graphs in the files of a ZIP archive, or on the sheets of a workbook. A table of nodes among them is joined to
 * the others, and a description is skipped.
 */
final class ZippedGraphs implements UnparsedGraph.Supply {
    private static final int NAMES_SHOWN = 5;
    /** Among more tables, none is looked into for nodes: each is a graph of a collection. */
    private static final int FEW_TABLES = 8;

    private static final Pattern DESCRIPTION =
            Pattern.compile("(?is)(.*/)?(readme|licen[sc]e|citation|notes|about|info)(\\.[^/]*)?");

    private interface Content {
        byte[] bytes() throws IOException;
    }

    private static final class Member {
        final String name;
        /** What tells its format, which a sheet's name does not. */
        final String fileName;

        final Content content;

        Member(String name, String fileName, Content content) {
            this.name = name;
            this.fileName = fileName;
            this.content = content;
        }

        boolean isTable() {
            return Format.namedBy(fileName).filter(Format.TABLE::equals).isPresent();
        }

        int likelihood() {
            if (DESCRIPTION.matcher(name).matches()) {
                return 0;
            }
            return Format.namedBy(fileName).isEmpty()
                    ? 1
                    : Set.of("txt", "json").contains(Format.extensionOf(fileName)) ? 2 : 3;
        }

        boolean describesNodes() {
            try {
                return likelihood() > 0
                        && NodeTable.isOne(name, TextFile.of(content.bytes()).text());
            } catch (IOException e) {
                // It is reported when its turn comes.
                return false;
            }
        }
    }

    private final ReadingOptions options;
    private final Iterator<Member> members;
    private final @Nullable Member nodes;
    private List<String> warnings = List.of();
    private UnparsedGraph.Supply inMember = () -> null;
    private String name = "";

    private ZippedGraphs(List<Member> all, List<String> hidden, ReadingOptions options) {
        this.options = options;
        List<Member> tables = all.stream().filter(Member::isTable).collect(Collectors.toList());
        List<Member> ofNodes = all.size() < 2 || tables.size() > FEW_TABLES
                ? List.of()
                : tables.stream().filter(Member::describesNodes).collect(Collectors.toList());
        List<Member> others = new ArrayList<>(all);
        if (ofNodes.size() < all.size()) {
            others.removeAll(ofNodes);
        }
        int best = others.stream().mapToInt(Member::likelihood).max().orElse(0);
        List<Member> graphs =
                others.stream().filter(member -> member.likelihood() == best).collect(Collectors.toList());
        members = graphs.iterator();
        // A richer format has its own nodes, and the table is an export of them.
        nodes = ofNodes.size() == 1
                        && graphs.stream()
                                .allMatch(member -> Format.namedBy(member.fileName)
                                        .orElse(Format.TABLE)
                                        .isTabular())
                ? ofNodes.get(0)
                : null;
        Set<Member> used = new HashSet<>(graphs);
        used.add(nodes);
        List<String> skipped = Stream.concat(
                        all.stream().filter(member -> !used.contains(member)).map(member -> member.name),
                        hidden.stream())
                .collect(Collectors.toList());
        if (!skipped.isEmpty()) {
            warnings = List.of("Skipped in the archive: " + Phrases.some(skipped, NAMES_SHOWN) + ".");
        }
    }

    static ZippedGraphs in(ZipFile zip, ReadingOptions options) throws IOException {
        List<Member> all = new ArrayList<>();
        if (!Workbook.isIn(zip)) {
            Unpacking.filesIn(zip)
                    .forEach(entry ->
                            all.add(new Member(entry.getName(), entry.getName(), () -> Unpacking.bytesOf(zip, entry))));
            return new ZippedGraphs(all, List.of(), options);
        }
        Workbook workbook = new Workbook(zip);
        workbook.sheets.forEach(
                (sheet, table) -> all.add(new Member(sheet, ".csv", () -> table.getBytes(StandardCharsets.UTF_8))));
        return new ZippedGraphs(all, workbook.hiddenSheets, options);
    }

    /** A file that is one table: text, or a workbook's only sheet or only sheet of nodes. */
    static TextFile table(Path file) throws IOException {
        if (!TextFile.extension(file.toString()).matches("xls[xm]")) {
            return TextFile.read(file);
        }
        try (BufferedInputStream in = Unpacking.open(file);
                ZipFile zip = Unpacking.zip(file, in)) {
            ZippedGraphs sheets = in(zip, ReadingOptions.NONE);
            Member table = sheets.nodes != null || !sheets.members.hasNext() ? sheets.nodes : sheets.members.next();
            if (table == null || (sheets.nodes == null && sheets.members.hasNext())) {
                throw new IOException("The workbook needs one sheet, or one that is called Nodes.");
            }
            return TextFile.of(table.content.bytes());
        } catch (IOException | LimitExceeded e) {
            throw new IOException(Unpacking.cause(e), e);
        }
    }

    @Override
    public @Nullable UnparsedGraph next() throws IOException {
        UnparsedGraph part = inMember.next();
        while (part == null && members.hasNext()) {
            Member member = members.next();
            name = member.name;
            inMember = partsOf(member);
            part = inMember.next();
        }
        if (part == null) {
            return null;
        }
        UnparsedGraph found = part.inside(name).warning(warnings);
        warnings = List.of();
        return nodes == null ? found : NodeTable.joined(found, nodes.name, TextFile.of(nodes.content.bytes()));
    }

    private UnparsedGraph.Supply partsOf(Member member) {
        try {
            byte[] bytes = member.content.bytes();
            Recognition recognition = new Recognition(member.fileName, options);
            UnparsedGraph.Supply streamed =
                    recognition.streamed(new BufferedInputStream(new ByteArrayInputStream(bytes)));
            return streamed != null ? streamed : recognition.partsOf(TextFile.of(bytes));
        } catch (IOException | IllegalArgumentException e) {
            return UnparsedGraph.Supply.of(List.of(UnparsedGraph.broken("", e)));
        }
    }
}
