package org.arcbook.gephi.workspace.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.project.api.Workspace;

/**
 * A workspace's stored data, one section for each feature. A section is decoded when it is first asked for. What is
 * damaged, newer or unknown is saved again as it came, beside anything that is put later. Safe on any thread.
 * Coding one section, which takes seconds for a large graph, never keeps the event thread from another.
 */
public final class Sections {
    private final List<String> unread = new ArrayList<>();

    private final Map<String, Entry<?>> entries = new TreeMap<>();

    private final Map<String, Object> decoding = new ConcurrentHashMap<>();

    /** For each section, the value of {@link #loads} when it was last decoded. A listener may ask before the load. */
    private final Map<String, Integer> asked = new ConcurrentHashMap<>();

    private final AtomicInteger loads = new AtomicInteger();

    private Sections() {}

    public static Sections of(Workspace workspace) {
        return Workspaces.attached(workspace, Sections.class, Sections::new);
    }

    @SuppressWarnings("unchecked") // A name has one section, and so one type.
    public <T> Optional<T> get(Section<T> section) {
        return decoded(
                section,
                () -> Optional.ofNullable((Entry<T>) entries.get(section.name()))
                        .map(entry -> entry.value));
    }

    public <T> void put(Section<T> section, T value) {
        decode(section);
        synchronized (this) {
            entries.put(section.name(), new Entry<>(section, value));
        }
    }

    public void remove(Section<?> section) {
        decode(section);
        synchronized (this) {
            entries.remove(section.name());
        }
    }

    /** Whether the project holds data of this feature that is damaged or from a later version. */
    public boolean hasUnreadable(Section<?> section) {
        return decoded(section, () -> !unreadOf(section).isEmpty());
    }

    private <R> R decoded(Section<?> section, Supplier<R> question) {
        decode(section);
        synchronized (this) {
            return question.get();
        }
    }

    private synchronized List<String> unreadOf(Section<?> section) {
        return unread.stream()
                .filter(line -> SectionLine.belongsTo(line, section))
                .collect(Collectors.toList());
    }

    /** A line that runs out of memory is tried again, or new work would hide it for good. */
    private <T> void decode(Section<T> section) {
        synchronized (decoding.computeIfAbsent(section.name(), name -> new Object())) {
            int loaded = loads.get();
            if (asked.getOrDefault(section.name(), 0) == loaded) {
                return;
            }
            for (String line : unreadOf(section)) {
                Optional<T> value = SectionLine.read(line, section);
                if (value.isPresent()) {
                    synchronized (this) {
                        entries.put(section.name(), new Entry<>(section, value.get()));
                        unread.remove(line);
                    }
                    break;
                }
            }
            asked.put(section.name(), loaded);
        }
    }

    synchronized void load(List<String> lines) {
        unread.addAll(lines);
        loads.incrementAndGet();
    }

    List<String> lines() {
        List<Entry<?>> known;
        List<String> others;
        synchronized (this) {
            known = List.copyOf(entries.values());
            others = List.copyOf(unread);
        }
        return Stream.concat(known.stream().map(Entry::line), others.stream()).collect(Collectors.toList());
    }

    private static final class Entry<T> {
        private final Section<T> section;
        private final T value;

        Entry(Section<T> section, T value) {
            this.section = section;
            this.value = value;
        }

        String line() {
            return SectionLine.of(section, value);
        }
    }
}
