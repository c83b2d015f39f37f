package org.arcbook.solver.api;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.jspecify.annotations.Nullable;

/** One page of a layout. */
public final class Page {
    private final PageKind kind;
    private final PageShape shape;

    private Page(PageKind kind, PageShape shape) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.shape = Objects.requireNonNull(shape, "shape");
    }

    public static Page of(PageKind kind) {
        return new Page(kind, PageShape.ANY);
    }

    public static Page stack() {
        return of(PageKind.STACK);
    }

    public static Page queue() {
        return of(PageKind.QUEUE);
    }

    public static Page rique() {
        return of(PageKind.RIQUE);
    }

    public static Page deque() {
        return of(PageKind.DEQUE);
    }

    public Page withShape(PageShape required) {
        return new Page(kind, required);
    }

    public PageKind kind() {
        return kind;
    }

    public PageShape shape() {
        return shape;
    }

    static Book book(List<Page> pages) {
        return new Book(pages.stream().map(page -> page.kind.internal()).toArray(Kind[]::new));
    }

    /** The given pages, then the book's further ones. */
    static List<Page> listOf(List<Page> given, PageShape added, Book book) {
        return IntStream.range(0, book.size())
                .mapToObj(page -> of(PageKind.valueOf(book.kind(page).name()))
                        .withShape(page < given.size() ? given.get(page).shape : added))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Each shape as a rule on its page. */
    static List<RuleSpec> shapeRules(List<Page> pages) {
        return IntStream.range(0, pages.size())
                .filter(page -> pages.get(page).shape != PageShape.ANY)
                .mapToObj(page ->
                        RuleSpec.shape(RuleType.valueOf(pages.get(page).shape.name()), page))
                .collect(Collectors.toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Page && kind == ((Page) other).kind && shape == ((Page) other).shape;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return kind.internal().noun()
                + (shape == PageShape.ANY ? "" : " (" + shape.name().toLowerCase(Locale.ROOT) + ")");
    }
}
