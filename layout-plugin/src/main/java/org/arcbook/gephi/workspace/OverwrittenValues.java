package org.arcbook.gephi.workspace;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.arcbook.gephi.workspace.project.Section;
import org.jspecify.annotations.Nullable;

/** By element id: one kind of value as the user had it, and as Arcbook left it. A value is a few ints. Immutable. */
final class OverwrittenValues {
    static final OverwrittenValues EMPTY = new OverwrittenValues(Map.of(), Map.of());

    private final Map<String, int[]> original;
    private final Map<String, int[]> written;

    private OverwrittenValues(Map<String, int[]> original, Map<String, int[]> written) {
        this.original = original;
        this.written = written;
    }

    /**
     * Notes a change. While most of what it replaces is Arcbook's own work, the older originals stay, so neither a
     * second run nor a dragged node loses them. Otherwise the user has drawn the graph anew, and that is remembered.
     */
    OverwrittenValues after(Map<String, int[]> before, Map<String, int[]> now) {
        long known = before.keySet().stream().filter(written::containsKey).count();
        long untouched = before.entrySet().stream()
                .filter(entry -> isOwnWork(entry.getKey(), entry.getValue()))
                .count();
        OverwrittenValues next = new OverwrittenValues(new HashMap<>(original), new HashMap<>(written));
        before.forEach((id, value) -> {
            boolean redrawn = 2 * untouched < known && !isOwnWork(id, value);
            if (redrawn || !original.containsKey(id)) {
                next.original.put(id, value);
            }
        });
        next.written.putAll(now);
        return next;
    }

    /** One matching coordinate is enough, because a line that was only stretched is still Arcbook's. */
    private boolean isOwnWork(String id, int[] value) {
        int[] left = written.get(id);
        return left != null && (left[0] == value[0] || (value.length > 1 && left[1] == value[1]));
    }

    /** The user's value if Arcbook's is still in its place, and otherwise null. */
    int @Nullable [] originalUnder(String id, int[] value) {
        return isOwnWork(id, value) ? original.get(id) : null;
    }

    int @Nullable [] original(String id) {
        return original.get(id);
    }

    void write(DataOutputStream out) throws IOException {
        write(original, out);
        write(written, out);
    }

    static OverwrittenValues read(DataInputStream in, int intsPerValue) throws IOException {
        return new OverwrittenValues(readValues(in, intsPerValue), readValues(in, intsPerValue));
    }

    private static void write(Map<String, int[]> values, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, int[]> entry : values.entrySet()) {
            Section.writeText(out, entry.getKey());
            for (int part : entry.getValue()) {
                out.writeInt(part);
            }
        }
    }

    private static Map<String, int[]> readValues(DataInputStream in, int intsPerValue) throws IOException {
        Map<String, int[]> values = new HashMap<>();
        for (int left = Section.readCount(in); left > 0; left--) {
            int[] value = new int[intsPerValue];
            values.put(Section.readText(in), value);
            for (int i = 0; i < intsPerValue; i++) {
                value[i] = in.readInt();
            }
        }
        return values;
    }
}
