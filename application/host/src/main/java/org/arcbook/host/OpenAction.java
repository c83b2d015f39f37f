package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.io.File;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.arcbook.formats.reading.GraphFile;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** File &gt; Open. */
public final class OpenAction extends AbstractAction {
    private static final long serialVersionUID = 1;
    private static final String FOLDER = "folder";

    public OpenAction() {
        super(Messages.text("open.action"));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Preferences preferences = NbPreferences.forModule(OpenAction.class);
        JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, System.getProperty("user.dir")));
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileFilter(new FileNameExtensionFilter(
                Messages.text("open.filter"),
                Stream.concat(GraphFile.EXTENSIONS.stream(), Stream.of("gephi", "gz", "zip"))
                        .toArray(String[]::new)));
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            for (File file : chooser.getSelectedFiles()) {
                preferences.put(FOLDER, file.getAbsoluteFile().getParent());
                Opener.open(file);
            }
        }
    }
}
