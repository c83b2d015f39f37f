package org.arcbook.solver.sat;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.arcbook.solver.cdcl.ProofLog;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Worker;

/** Reads a solver's proof, in DRAT's text or binary form. */
final class DratFile {
    private static final int CHECKED = 1 << 16;

    private DratFile() {}

    /** Tells the steps up to the empty clause. Throws if there is none. */
    static void read(Path file, ProofLog log) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(CHECKED);
            // Each binary step ends in a zero byte, and text has none.
            boolean binary = new String(in.readNBytes(CHECKED), StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
            in.reset();
            if (!(binary
                    ? readBinary(in, log)
                    : readText(new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)), log))) {
                throw new IOException("The proof does not reach the empty clause.");
            }
        } catch (NumberFormatException e) {
            throw new IOException("The proof is not in DRAT.", e);
        }
    }

    private static boolean readBinary(InputStream in, ProofLog log) throws IOException {
        IntList clause = new IntList();
        for (int step = in.read(); step == 'a' || step == 'd'; step = in.read()) {
            clause.clear();
            for (int code = number(in); code != 0; code = number(in)) {
                clause.add((code & 1) == 0 ? code >>> 1 : -(code >>> 1));
            }
            if (tell(step == 'd', clause.toArray(), log)) {
                return true;
            }
        }
        return false;
    }

    private static int number(InputStream in) throws IOException {
        int number = 0;
        for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) {
            part = in.read();
            if (part < 0) {
                throw new IOException("The proof is cut short.");
            }
            number |= (part & 0x7f) << shift;
        }
        return number;
    }

    private static boolean readText(BufferedReader lines, ProofLog log) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            boolean deletes = line.startsWith("d");
            if (!line.isBlank()
                    && !line.startsWith("c")
                    && tell(
                            deletes,
                            Stream.of(line.substring(deletes ? 1 : 0).strip().split("\\s+"))
                                    .mapToInt(Integer::parseInt)
                                    .filter(literal -> literal != 0)
                                    .toArray(),
                            log)) {
                return true;
            }
        }
        return false;
    }

    /** True at the end of the proof. */
    private static boolean tell(boolean deletes, int[] clause, ProofLog log) {
        Worker.checkpoint();
        if (deletes) {
            log.deleted(clause);
        } else {
            log.learned(clause);
        }
        return !deletes && clause.length == 0;
    }
}
