package org.arcbook.formats.importers;

import java.io.CharArrayReader;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.xml.stream.XMLStreamException;
import org.arcbook.formats.intake.Intake;
import org.arcbook.formats.text.LimitExceeded;
import org.arcbook.formats.text.XmlText;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.spi.FileImporter;
import org.openide.util.Lookup;

/** Runs one of Gephi's importers, with the {@link Intake} between it and the container. */
public final class GephiImporters {
    private final Intake intake;
    private final ContainerLoader loader;

    private GephiImporters(Intake intake) {
        this.intake = intake;
        loader = intake.container().getLoader();
    }

    /** The format is a file extension. */
    public static void run(String format, String text, Intake intake) throws IOException {
        FileImporter importer =
                Lookup.getDefault().lookup(ImportController.class).getFileImporter(format);
        // Some importers find the end by ready(), which a StringReader always is.
        importer.setReader(new CharArrayReader(text.toCharArray()));
        try {
            importer.execute(new GephiImporters(intake).guardedLoader());
        } catch (RuntimeException e) {
            throw explain(format, e);
        } finally {
            intake.drain(importer.getReport());
        }
    }

    private ContainerLoader guardedLoader() {
        ElementDraft.Factory factory = proxy(
                ElementDraft.Factory.class,
                (unused, method, args) -> method.getName().equals("newEdgeDraft")
                        ? intake.newEdge(args == null ? "" : (String) args[0])
                        : forward(loader.factory(), method, args));
        return proxy(ContainerLoader.class, (unused, method, args) -> {
            switch (method.getName()) {
                case "factory":
                    return factory;
                case "setEdgeDefault":
                    intake.setDirectedByDefault(args[0] != EdgeDirectionDefault.UNDIRECTED);
                    return null;
                case "addNode":
                    intake.add((NodeDraft) args[0]);
                    return null;
                case "addEdge":
                    addWhole((EdgeDraft) args[0]);
                    return null;
                default:
                    return forward(loader, method, args);
            }
        });
    }

    private void addWhole(EdgeDraft edge) {
        if (edge.getSource() == null || edge.getTarget() == null) {
            throw new IllegalArgumentException("Edge number "
                    + (intake.container().getUnloader().getEdgeCount() + 1) + " lacks its source or its target.");
        }
        intake.add(edge);
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object forward(Object target, Method method, Object[] args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static IOException explain(String format, RuntimeException fault) {
        Throwable cause = fault;
        while (cause.getCause() != null && !(cause instanceof XMLStreamException)) {
            cause = cause.getCause();
        }
        if (cause instanceof LimitExceeded) {
            return new IOException(cause.getMessage(), fault);
        }
        if (cause instanceof XMLStreamException) {
            return XmlText.explain((XMLStreamException) cause);
        }
        boolean readable = cause.getMessage() != null
                && !(cause instanceof NullPointerException || cause instanceof ClassCastException);
        return new IOException(
                "This is not a valid ." + format + " file." + (readable ? " " + cause.getMessage() : ""), fault);
    }
}
