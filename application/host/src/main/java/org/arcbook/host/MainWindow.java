package org.arcbook.host;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.TransferHandler;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Starts with the Pages window open, and opens the files that are dropped on the main window. */
public final class MainWindow implements Runnable {
    @Override
    public void run() {
        WindowManager windows = WindowManager.getDefault();
        ((JFrame) windows.getMainWindow()).setTransferHandler(new FileDrop());
        TopComponent pages = windows.findTopComponent("ArcbookPages");
        if (pages != null && "overview".equals(windows.getRole())) {
            pages.open();
            pages.requestActive();
        }
    }

    private static final class FileDrop extends TransferHandler {
        private static final long serialVersionUID = 1;

        @Override
        public boolean canImport(TransferSupport drop) {
            if (!drop.isDrop() || !drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
                return false;
            }
            // After a move, the file manager would delete the file.
            drop.setDropAction(COPY);
            return true;
        }

        @Override
        public boolean importData(TransferSupport drop) {
            try {
                for (Object file : (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
                    Opener.open((File) file);
                }
                return true;
            } catch (IOException | UnsupportedFlavorException e) {
                return false;
            }
        }
    }
}
