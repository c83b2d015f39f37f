package org.arcbook.network.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of data: one cell for each node, or for each edge, in the network's order. */
public final class Attribute {
    private final String id;
    private final String title;
    private final Class<?> type;
    private final List<@Nullable Object> values;

    public Attribute(String id, String title, Class<?> type, List<? extends @Nullable Object> values) {
        this.id = id;
        this.title = title;
        this.type = type;
        this.values = new ArrayList<>(values);
    }

    public String id() {
        return id;
    }

    /** What the user sees. */
    public String title() {
        return title;
    }

    /** The class of the values, such as {@code String} or {@code Integer}. */
    public Class<?> type() {
        return type;
    }

    /** Null for an empty cell. */
    public @Nullable Object valueAt(int index) {
        return values.get(index);
    }
}
