package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.ConflictColumn;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Solver;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

/**
 * Whatever users' programs, scripts and projects rely on is still there. The lists in src/test/released may only grow:
 * for a release, copy those that this test writes to target/released over them.
 */
class ReleasedNamesTest {
    private final Set<String> names = new TreeSet<>();

    @Test
    void theLibraryKeepsItsSignatures() throws IOException {
        for (JavaClass found : new ClassFileImporter().importPackagesOf(Solver.class)) {
            Class<?> type = found.reflect();
            if (Modifier.isPublic(type.getModifiers())) {
                addSignatures(type);
            }
        }
        assertNothingIsLost("library");
    }

    private void addSignatures(Class<?> type) {
        String name = type.getName() + Arrays.toString(type.getTypeParameters()).replace("[]", "");
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(parent -> name + " is a " + parent.getTypeName());
        Stream<String> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic() && Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString);
        // One line for all, since one more would break the users' classes that implement the type.
        String duties = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .collect(Collectors.joining(", ", name + " asks for [", "]"));
        Stream.of(
                        supertypes,
                        methods,
                        Stream.of(duties).filter(line -> type.isInterface()),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(lines -> lines)
                .map(line -> line.replaceAll("public |org\\.arcbook\\.solver\\.api\\.|java\\.(lang|util)\\.", ""))
                .forEach(names::add);
    }

    @Test
    void theCommandLineKeepsItsCommandsFlagsAndExitCodes() throws IOException {
        addCommand("");
        Stream.of(Exit.values()).forEach(exit -> names.add("exit " + exit.code() + " " + exit));
        Solver.algorithms().forEach(algorithm -> names.add("algorithm " + algorithm.name()));
        assertNothingIsLost("command-line");
    }

    private void addCommand(String command) {
        String[] help = printed((command + "--help").split(" ")).split("(?m)^Commands:");
        Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+=?)")
                .matcher(help[0])
                .results()
                .flatMap(flag -> Stream.of(flag.group(1), flag.group(2)))
                .filter(flag -> flag != null)
                .forEach(flag -> names.add("arcbook " + command + flag));
        if (help.length > 1) {
            Pattern.compile("(?m)^  (\\w[\\w-]*)")
                    .matcher(help[1])
                    .results()
                    .forEach(next -> addCommand(command + next.group(1) + " "));
        }
    }

    @Test
    void resultsKeepTheirFields(@TempDir Path folder) throws IOException {
        // The last column earns a warning.
        Path graph = Files.writeString(folder.resolve("k4.txt"), "a b 1\na c 1\na d 1\nb c 1\nb d 1\nc d 1");
        Files.writeString(folder.resolve("k4.g6"), "C~");
        String stack = "'graph': 'k4.txt', 'pages': [{'kind': 'stack'}]";
        Path jobs = Files.write(
                folder.resolve("jobs.jsonl"),
                Stream.of(
                                "'graph': 'k4.txt', 'pages': [{'kind': 'queue', 'shape': 'forest'}], 'minimize': 'pages'",
                                stack
                                        + ", 'constraints': [{'type': 'first', 'nodes': ['a']}, {'type': 'first', 'nodes':"
                                        + " ['b']}], 'minimize': 'stacks'",
                                stack
                                        + ", 'order': ['a', 'b', 'c', 'd'], 'assigned': [{'edge': ['a', 'c'], 'page': 1}]",
                                "'graph': 'k4.g6'",
                                "'graph': 'missing.txt'")
                        .map(fields -> ("{'id': 'k4', " + fields + "}").replace('\'', '"'))
                        .collect(Collectors.toList()));
        printed("batch", jobs.toString()).lines().forEach(line -> addFields("result", JsonParser.parseString(line)));
        addFields("list", JsonParser.parseString(printed("list", graph.toString(), "--stacks", "2", "--json")));
        assertNothingIsLost("results");
    }

    private void addFields(String path, JsonElement value) {
        if (value.isJsonObject()) {
            value.getAsJsonObject()
                    .entrySet()
                    .forEach(field -> addFields(path + "." + field.getKey(), field.getValue()));
        } else if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(item -> addFields(path + "[]", item));
        } else {
            JsonPrimitive plain = value.getAsJsonPrimitive();
            names.add(path + (plain.isString() ? " text" : plain.isNumber() ? " number" : " boolean"));
        }
    }

    @Test
    void thePluginKeepsItsColumnsAndLayoutProperties() throws IOException {
        Stream.concat(
                        Stream.of(Columns.values())
                                .flatMap(set -> Stream.of(set.position(), set.page(), set.pageKind())),
                        Stream.of(ConflictColumn.ID, RuleStore.COLUMN))
                .forEach(column -> names.add("column " + column));
        for (LayoutBuilder builder : Lookup.getDefault().lookupAll(LayoutBuilder.class)) {
            Layout layout = builder.buildLayout();
            for (LayoutProperty property : layout.getProperties()) {
                names.add(String.join(
                        " ",
                        layout.getClass().getName(),
                        property.getCanonicalName(),
                        property.getProperty().getValueType().getSimpleName()));
            }
        }
        assertNothingIsLost("plugin");
    }

    private void assertNothingIsLost(String list) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/released")).resolve(list + ".txt"), names);
        List<String> released = Files.readAllLines(Path.of("src/test/released", list + ".txt"));
        assertThat(released).isNotEmpty();
        assertThat(released)
                .filteredOn(name -> !names.contains(name))
                .as("Released, and now changed or gone")
                .isEmpty();
    }

    private static String printed(String... args) {
        StringWriter out = new StringWriter();
        Main.run(
                args,
                new Terminal(new PrintWriter(out, true), new PrintWriter(new StringWriter()), false),
                new Interruption());
        return out.toString();
    }
}
