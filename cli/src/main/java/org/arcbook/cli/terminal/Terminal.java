package org.arcbook.cli.terminal;

import java.io.PrintWriter;
import org.arcbook.drawing.canvas.Text;

/** Results go to standard output; notes and a passing line of progress go to standard error. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private boolean interactive;
    private int progressLength;
    private boolean lossReported;

    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Java cannot ask whether standard error alone is a terminal, so the Unix launcher tells it. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
    public static boolean isInteractive() {
        String told = System.getProperty("arcbook.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    public PrintWriter out() {
        clearProgress();
        return out;
    }

    public PrintWriter err() {
        clearProgress();
        return err;
    }

    public void note(String message) {
        err().println("arcbook: " + Text.oneLine(message));
    }

    /** Whether a write to standard output has failed. The first to ask makes it say so. */
    public synchronized boolean hasLostOutput() {
        boolean lost = out.checkError();
        if (lost && !lossReported) {
            lossReported = true;
            note(StandardOutput.complaintAbout(out));
        }
        return lost;
    }

    /** One line cannot show several runs. */
    public void hideProgress() {
        interactive = false;
    }

    public boolean showsProgress() {
        return interactive;
    }

    public void progress(String line) {
        clearProgress();
        err.print(line);
        err.flush();
        progressLength = line.length();
    }

    private void clearProgress() {
        if (progressLength > 0) {
            err.print("\r" + " ".repeat(progressLength) + "\r");
            err.flush();
            progressLength = 0;
        }
    }
}
