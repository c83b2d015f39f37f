package org.arcbook.gephi.workspace.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.jspecify.annotations.Nullable;

/** The pages and rules that a user has set for a workspace, on ids. Immutable. A rule is listed once. */
public final class RuleSheet {
    public static final RuleSheet EMPTY = new RuleSheet(List.of(), Map.of(), RememberedNames.NONE);

    private final List<Page> pages;
    private final Map<Rule<String, String>, Boolean> switches;
    private final RememberedNames names;
    private volatile @Nullable String text;

    RuleSheet(List<Page> pages, Map<Rule<String, String>, Boolean> switches, RememberedNames names) {
        this.pages = List.copyOf(pages);
        this.switches = switches;
        this.names = names;
    }

    /** The first pages of every run. */
    public List<Page> pages() {
        return pages;
    }

    /** Oldest first, with those that are switched off. */
    public List<Rule<String, String>> rules() {
        return List.copyOf(switches.keySet());
    }

    public boolean isOn(Rule<String, String> rule) {
        return switches.getOrDefault(rule, false);
    }

    public boolean isEmpty() {
        return pages.isEmpty() && switches.isEmpty();
    }

    /** Whether pages, rules and switches are the same. The labels of the nodes named may differ. */
    public boolean asksTheSameAs(RuleSheet other) {
        return pages.equals(other.pages) && switches.equals(other.switches);
    }

    public RuleSheet withPages(List<Page> listed) {
        return new RuleSheet(listed, switches, names);
    }

    /** Adds the rules, or switches them on if they are there. */
    public RuleSheet with(Collection<Rule<String, String>> rules) {
        return changed(all -> rules.forEach(rule -> all.put(rule, true)));
    }

    public RuleSheet toggled(Collection<Rule<String, String>> rules) {
        return changed(all -> rules.forEach(rule -> all.computeIfPresent(rule, (same, on) -> !on)));
    }

    public RuleSheet without(Collection<Rule<String, String>> rules) {
        return changed(all -> rules.forEach(all::remove));
    }

    RememberedNames names() {
        return names;
    }

    RuleSheet withNames(RememberedNames known) {
        return new RuleSheet(pages, switches, known);
    }

    /** Takes over the rules that this sheet lacks, and the pages beyond its own. */
    RuleSheet merged(RuleSheet other) {
        List<Page> longer = new ArrayList<>(pages);
        other.pages.stream().skip(pages.size()).forEach(longer::add);
        return changed(all -> other.switches.forEach(all::putIfAbsent))
                .withPages(longer)
                .withNames(names.merged(other.names));
    }

    /** The stored form. Equal sheets have equal texts. */
    public String text() {
        String known = text;
        if (known == null) {
            known = RuleText.write(this);
            text = known;
        }
        return known;
    }

    private RuleSheet changed(Consumer<Map<Rule<String, String>, Boolean>> change) {
        Map<Rule<String, String>, Boolean> copy = new LinkedHashMap<>(switches);
        change.accept(copy);
        return new RuleSheet(pages, copy, names);
    }
}
