package org.arcbook.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the application by its launcher, with the driver added as a module of a temporary user folder. */
final class Session {
    static final Path APPLICATION = Path.of(System.getProperty("arcbook.application"));

    private static final String DRIVER = "org.arcbook.application.driver";
    private static final Pattern TROUBLE = Pattern.compile("^SEVERE|^\\s+at \\S+\\(|\\.\\w*(Exception|Error)(:|$)");

    private Session() {}

    /** Runs one of the driver's scripts and returns what it saw. Fails on any exception in the log. */
    static Map<String, String> run(String script, Path folder, Path file) throws IOException, InterruptedException {
        Path user = folder.resolve("user");
        if (!Files.exists(user)) {
            installDriver(user);
        }
        Path console = folder.resolve(script + ".log");
        String launcher = System.getProperty("os.name").startsWith("Windows") ? "bin/arcbook64.exe" : "bin/arcbook";
        ProcessBuilder builder = new ProcessBuilder(
                        APPLICATION.resolve(launcher).toString(),
                        "--jdkhome",
                        System.getProperty("java.home"),
                        "--userdir",
                        user.toString(),
                        "--cachedir",
                        folder.resolve("cache").toString(),
                        "--locale",
                        "en",
                        "-J-XX:TieredStopAtLevel=1",
                        "-J-Ddriver.script=" + script,
                        file.toUri().toString().replace("$", "%24").replace("'", "%27"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(console.toFile());
        builder.environment().put("HOME", folder.toString());
        Process process = builder.start();
        boolean ended = false;
        String log = "";
        try {
            // An exception may leave a dialog open, so the log is watched.
            for (int second = 0; second < 150 && !ended && log.lines().noneMatch(TROUBLE.asPredicate()); second++) {
                ended = process.waitFor(1, TimeUnit.SECONDS);
                log = read(console) + read(user.resolve("var/log/messages.log"));
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(log.lines().filter(TROUBLE.asPredicate()).limit(1)).as(log).isEmpty();
        assertThat(ended).as("The application exits.%n%s", log).isTrue();
        // Java 24 and newer would not have started with that option.
        assertThat(log).contains("org.arcbook.gephi [", "Input arguments").doesNotContain("java.security.manager");
        assertThat(log).doesNotContain("HeapDumpOnOutOfMemoryError");

        Properties seen = new Properties();
        try (Reader reader = Files.newBufferedReader(folder.resolve(script + ".properties"))) {
            seen.load(reader);
        }
        Map<String, String> facts = new HashMap<>();
        seen.stringPropertyNames().forEach(name -> facts.put(name, seen.getProperty(name)));
        return facts;
    }

    private static String read(Path log) throws IOException {
        return Files.exists(log) ? Files.readString(log, StandardCharsets.ISO_8859_1) : "";
    }

    private static void installDriver(Path user) throws IOException {
        Manifest manifest = new Manifest();
        Attributes header = manifest.getMainAttributes();
        header.putValue("Manifest-Version", "1.0");
        header.putValue("OpenIDE-Module", DRIVER);
        header.putValue("OpenIDE-Module-Public-Packages", "-");
        header.putValue("OpenIDE-Module-Install", DRIVER.replace('.', '/') + "/Driver.class");
        header.putValue(
                "OpenIDE-Module-Module-Dependencies",
                "org.gephi.graph.api, org.gephi.project.api, org.gephi.perspective.api, org.openide.modules,"
                        + " org.gephi.io.exporter.api, org.gephi.io.exporter.plugin, org.netbeans.swing.tabcontrol,"
                        + " org.openide.util, org.openide.util.lookup, org.openide.util.ui, org.openide.windows");
        Path jar = Files.createDirectories(user.resolve("modules")).resolve("driver.jar");
        String classFolder = DRIVER.replace('.', '/') + "/";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> classes = Files.list(APPLICATION.resolveSibling("test-classes/" + classFolder))) {
            for (Path file : classes.toArray(Path[]::new)) {
                out.putNextEntry(new JarEntry(classFolder + file.getFileName()));
                Files.copy(file, out);
            }
        }
        Files.writeString(
                Files.createDirectories(user.resolve("config/Modules")).resolve(DRIVER.replace('.', '-') + ".xml"),
                String.join(
                        "\n",
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                        "<!DOCTYPE module PUBLIC \"-//NetBeans//DTD Module Status 1.0//EN\"",
                        "                        \"http://www.netbeans.org/dtds/module-status-1_0.dtd\">",
                        "<module name=\"" + DRIVER + "\">",
                        "    <param name=\"enabled\">true</param>",
                        "    <param name=\"jar\">modules/driver.jar</param>",
                        "</module>\n"));
    }
}
