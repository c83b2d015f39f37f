package org.arcbook.solver.engine.techniques;

import java.util.List;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.search.lanes.Hosting;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the fewest stacks, or queues, with all that is known for those, and puts the layout on the instance's own
 * pages. So constructions carry over, and large graphs get a layout.
 */
public final class GuestSearch {
    private final Run host;
    private final Kind kind;
    private final Run guest;
    private final Agenda agenda;

    public GuestSearch(Run host, Kind kind) {
        this.host = host;
        this.kind = kind;
        Instance instance = host.instance();
        guest = host.nested(
                        new Instance(
                                instance.graph(),
                                instance.simpleGraph(),
                                instance.needsPage(),
                                new Book(),
                                kind == Kind.STACK ? Objective.STACKS : Objective.QUEUES,
                                instance.rules(),
                                instance::nameOf),
                        host.deadline())
                .satSolver(List.of());
        guest.firstLook();
        agenda = Agenda.opened(guest, true);
        post("structure");
    }

    /** Under rules on the pages, each of the guest's becomes one added page, so none may be listed. */
    public static boolean appliesTo(Instance instance) {
        return instance.rules().areOnOrderOnly() || instance.given().size() == 0;
    }

    private boolean mergesPages() {
        return host.instance().rules().areOnOrderOnly();
    }

    public @Nullable IntLayout best() {
        return guest.board().best();
    }

    /** One thread's technique. It ends once the guest's lower bound leaves no hope. */
    public Technique forWorker(int worker) {
        Technique eviction = new PageEviction(guest, agenda, worker);
        Technique search = new ValidLayoutSearch(guest, agenda, worker);
        return new Technique() {
            @Override
            public boolean takeTurn(long ticks) {
                IntLayout best = best();
                Book needed = smallestHolding(guest.board().lowerBound());
                if (best == null
                        || needed == null
                        || !host.board().isOpen(needed)
                        || guest.deadline().hasPassed()) {
                    return false;
                }
                boolean close =
                        !mergesPages() || best.book().size() <= guest.board().lowerBound() + 1;
                boolean useful = eviction.takeTurn(close ? ticks / 2 : ticks);
                useful |= close && search.takeTurn(ticks / 2);
                post(ValidLayoutSearch.NAME);
                return useful;
            }

            @Override
            public void close() {
                eviction.close();
                search.close();
            }
        };
    }

    private void post(String finder) {
        IntLayout best = best();
        Book book = best == null ? null : smallestHolding(best.book().size());
        if (best != null && book != null && host.board().isOpen(book)) {
            host.board().offer(mergesPages() ? Hosting.of(best, book) : Hosting.oneEach(best, book), finder);
        }
    }

    private @Nullable Book smallestHolding(int pages) {
        Instance instance = host.instance();
        int lacking = pages - Hosting.room(instance.given(), kind);
        if (lacking <= 0) {
            return instance.given();
        }
        for (Kind added : instance.objective().addedKinds()) {
            int each = Math.min(added.lanesFor(kind).size(), mergesPages() ? Integer.MAX_VALUE : 1);
            if (each > 0) {
                return instance.given().plus(added, (lacking + each - 1) / each);
            }
        }
        return null;
    }
}
