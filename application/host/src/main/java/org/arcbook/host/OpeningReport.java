package org.arcbook.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openide.NotifyDescriptor;

/** Gathers what was wrong with the graphs that are opened together, for one dialog. For one thread. */
final class OpeningReport {
    private final List<String> paragraphs = new ArrayList<>();
    private int faults;

    /** Faults come before warnings. The reader's own messages name the file already. */
    void fault(String name, Throwable fault) {
        paragraphs.add(
                faults++, fault instanceof IOException ? fault.getMessage() : name + ": " + Messages.cause(fault));
    }

    void warn(String name, List<String> warnings) {
        if (!warnings.isEmpty()) {
            paragraphs.add(Messages.text("open.warnings", name, String.join("\n", warnings)));
        }
    }

    /** Shows what has been gathered, if anything, and starts anew. */
    void show() {
        if (!paragraphs.isEmpty()) {
            Messages.show(
                    Messages.text(faults > 0 ? "open.failed.title" : "open.warnings.title"),
                    String.join("\n\n", paragraphs),
                    faults > 0 ? NotifyDescriptor.ERROR_MESSAGE : NotifyDescriptor.WARNING_MESSAGE);
        }
        paragraphs.clear();
        faults = 0;
    }
}
