package org.arcbook.drawing.export;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes a file whole or not at all: beside its place first, and then by one rename. */
public final class WholeFile {
    private static final int MOST_LINKS = 40;
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(WholeFile::discard)));
    }

    private WholeFile() {}

    /** Creates the given file, which has the target's name and an empty folder to itself. */
    public interface Content {
        void writeTo(Path part) throws IOException;
    }

    /**
     * The file that writing to the target would create or replace, by its real path. A link stays a link.
     *
     * @throws IOException if it cannot be written, with a sentence that leaves the target unnamed
     */
    public static Path destination(Path target) throws IOException {
        Path file = target.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("It is a link that leads in a circle.");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(Files.isDirectory(file) ? "It is a folder." : "It is not an ordinary file.");
        }
        Path folder = file.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new IOException("The folder " + folder + " does not exist.");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new IOException((Files.isWritable(folder) ? "It" : "The folder " + folder) + " is read-only.");
        }
        return Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
    }

    /** Whatever is thrown, the target is as it was. An {@link IOException} is worded as in {@link #destination}. */
    public static void write(Path target, Content content) throws IOException {
        try {
            replace(destination(target), String.valueOf(target.getFileName()), content);
        } catch (AccessDeniedException e) {
            throw new IOException("Permission was denied.", e);
        } catch (FileSystemException e) {
            // Its message would name the temporary file.
            throw e.getReason() == null ? e : new IOException(e.getReason(), e);
        }
    }

    private static void replace(Path file, String name, Content content) throws IOException {
        Path folder = Files.createTempDirectory(file.resolveSibling(""), ".arcbook-");
        UNFINISHED.add(folder);
        try {
            Path part = folder.resolve(name);
            content.writeTo(part);
            // Some file systems report a full disk only now.
            try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            keepPermissions(file, part);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(folder);
            UNFINISHED.remove(folder);
        }
    }

    private static void keepPermissions(Path old, Path part) {
        try {
            Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException none) {
            // The file is new, or its file system has no permissions.
        }
    }

    private static void discard(Path folder) {
        File[] parts = folder.toFile().listFiles();
        for (File part : parts == null ? new File[0] : parts) {
            part.delete();
        }
        folder.toFile().delete();
    }
}
