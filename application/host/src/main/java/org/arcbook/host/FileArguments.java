package org.arcbook.host;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.netbeans.api.sendopts.CommandException;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.windows.WindowManager;

/**
 * Opens the files named on the command line, also those that a second start hands to this one. A name may be a file
 * URI, which gets any character past the platform's shell scripts.
 */
public final class FileArguments extends OptionProcessor {
    private static final Option FILES = Option.defaultArguments();

    @Override
    protected Set<Option> getOptions() {
        return Set.of(FILES);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) throws CommandException {
        for (String name : values.getOrDefault(FILES, new String[0])) {
            try {
                File file = (name.startsWith("file:/")
                                ? Path.of(URI.create(name))
                                : env.getCurrentDirectory().toPath().resolve(name))
                        .toFile();
                // Opening a project while the windows load can deadlock. The workspace tabs are made in the
                // second round of waiting tasks, and show a workspace twice if it comes sooner.
                WindowManager windows = WindowManager.getDefault();
                windows.invokeWhenUIReady(() -> windows.invokeWhenUIReady(() -> Opener.open(file)));
            } catch (IllegalArgumentException e) {
                throw new CommandException(2, Messages.text("open.missing", name));
            }
        }
    }
}
