package org.arcbook.solver.engine.run;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.arcbook.solver.bounds.DensityBound;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.OutOfRoom;
import org.arcbook.solver.model.work.Worker;
import org.arcbook.solver.sat.InstalledSolver;
import org.arcbook.solver.sat.SatSolverException;
import org.arcbook.solver.search.lanes.LaneTidying;
import org.arcbook.solver.search.moves.Tidying;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jspecify.annotations.Nullable;

/** One solver call: its instance, limits, board and threads. The calling thread only watches. */
public final class Run {
    private static final long POLL_MILLIS = 20;
    private static final long REPORT_NANOS = 100_000_000;
    /** How long a worker inside a step that cannot be interrupted may hold up the answer. */
    private static final long GRACE_MILLIS = 500;

    private static final String MORE_MEMORY = "The search ended early for lack of memory: give Java more with -Xmx.";

    /** The search leaves a share of the time limit, at most this, to tidy and check the layout. */
    private static final Duration LONGEST_FINISH = Duration.ofSeconds(1);

    private static final String EARLIER = "earlier-run";
    private static final long TIDYING_TICKS = 250_000_000;

    private final Instance instance;
    private final Deadline call;
    private final Deadline end;
    private final Deadline deadline;
    private final long seed;
    private final int threads;
    private final Board board;
    private Duration shrinkTime = Duration.ZERO;
    private final List<Worker> workers = new CopyOnWriteArrayList<>();
    private final AtomicReference<Throwable> fault = new AtomicReference<>();
    private @Nullable Run outer;
    private @Nullable IntResult earlier;
    private volatile boolean lacksMemory;
    private volatile boolean endedEarly;
    private List<String> satCommand = List.of();
    private @Nullable InstalledSolver installed;

    /** A cancel expires the call's deadline; the end of this run does not. */
    public Run(Instance instance, Deadline call, long seed, int threads) {
        this.instance = instance;
        this.call = call;
        end = call.soonerBy(Duration.ZERO);
        Duration share = end.remaining().dividedBy(16);
        deadline = end.soonerBy(share.compareTo(LONGEST_FINISH) < 0 ? share : LONGEST_FINISH);
        this.seed = seed;
        this.threads = Math.min(threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
        board = instance.objective() == Objective.CONFLICTS
                ? new ConflictBoard(instance, deadline)
                : new Board(instance, deadline);
    }

    /** Makes the run end at its first layout, untidied. */
    public Run anyLayoutWillDo() {
        board.settleForAnyLayout();
        return this;
    }

    /** Lets the run spend this long on making an obstruction smaller. */
    public Run shrinkingFor(Duration time) {
        shrinkTime = time;
        return this;
    }

    public Duration shrinkTime() {
        return shrinkTime;
    }

    /** Starts from what an earlier run knew, if anything. Its layout is a valid answer. */
    public Run continuing(@Nullable IntResult known) {
        earlier = known;
        IntLayout layout = earlierLayout();
        if (layout != null && board instanceof ConflictBoard) {
            ((ConflictBoard) board).offer(layout, ConflictCount.of(instance.graph(), layout), EARLIER);
        } else if (layout != null) {
            board.offer(layout, EARLIER);
        }
        return this;
    }

    public @Nullable IntLayout earlierLayout() {
        return earlier == null ? null : earlier.layout();
    }

    /** Posts the earlier run's bound. That waits until structure has had its say, whose bounds come with an obstruction. */
    public void recallBound() {
        if (earlier != null) {
            board.recall(earlier.lowerBound(), earlier.reason(), EARLIER);
        }
    }

    /** Names an installed solver, unless the command is empty. */
    public Run satSolver(List<String> command) {
        satCommand = command;
        installed = command.isEmpty() ? null : new InstalledSolver(command, threads);
        return this;
    }

    public @Nullable InstalledSolver installedSolver() {
        return installed;
    }

    /** What is known before any method starts. */
    public IntResult firstLook() {
        FirstLook.leavesWork(instance, board, Method.GreedyLayout.START);
        return board.result(null);
    }

    public boolean hasInstalledSolver() {
        return !satCommand.isEmpty();
    }

    public Instance instance() {
        return instance;
    }

    /** Passes at the time limit and on a cancel. */
    public Deadline end() {
        return end;
    }

    /** Ends the search: passes shortly before the time limit, on a cancel, and as soon as the board is settled. */
    public Deadline deadline() {
        return deadline;
    }

    public long seed() {
        return seed;
    }

    /** A source of chance for one worker. */
    public SplittableRandom random(int worker) {
        return new SplittableRandom(seed * 1_000_003 + worker);
    }

    public int threads() {
        return threads;
    }

    public Board board() {
        return board;
    }

    public IntResult execute(Method method, BooleanSupplier cancelled, Consumer<IntResult> progress) {
        String objection = instance.roomyBook().hasOnly(method::holdsFor)
                ? method.objection(this)
                : "it takes no riques and no deques";
        if (objection != null) {
            throw new IllegalArgumentException("Algorithm " + method.label() + " does not apply: " + objection + ".");
        }
        String named = method.label().equals(Method.AUTO) ? null : method.label();
        try {
            if (FirstLook.leavesWork(instance, board, method.greedyLayout())) {
                spawn(() -> {
                    method.solve(this);
                    endedEarly = !deadline.hasPassed();
                });
                watch(cancelled, () -> progress.accept(board.result(named)));
            }
        } catch (InterruptedException interrupt) {
            call.expire();
            Thread.currentThread().interrupt();
        } finally {
            end.expire();
            workers.forEach(Worker::abandon);
            if (installed != null) {
                installed.close();
            }
        }
        Throwable thrown = fault.get();
        if (thrown instanceof SatSolverException) {
            throw (SatSolverException) thrown;
        }
        if (thrown instanceof OutOfRoom) {
            throw new IllegalArgumentException("Algorithm " + method.label() + " stopped. " + thrown.getMessage());
        }
        if (thrown != null) {
            throw new IllegalStateException("The solver failed: " + thrown, thrown);
        }
        if (named == null && !board.isSettled()) {
            EdgeCount.post(DensityBound.ofWhole(instance.simpleGraph()), instance, board);
            recallBound();
        }
        IntResult result = board.result(named);
        return lacksMemory && endedEarly && outer == null && !board.isSettled() ? result.noting(MORE_MEMORY) : result;
    }

    /** Some work was left undone. If the run then ends before its time, the result says why. */
    public void noteTooLittleMemory() {
        lacksMemory = true;
        if (outer != null) {
            outer.noteTooLittleMemory();
        }
    }

    /** What the board holds was found before, and stays true. */
    private void fail(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
            noteTooLittleMemory();
            endedEarly = true;
            end.expire();
            workers.forEach(Worker::abandon);
        } else if (!(thrown instanceof CancellationException && end.hasPassed())) {
            fault.compareAndSet(null, thrown);
        }
        end.expire();
    }

    /** A run on another instance, for a worker of this one to execute. */
    public Run nested(Instance other, Deadline until) {
        Run inner = new Run(other, until.soonerBy(Duration.ZERO), seed, threads).satSolver(satCommand);
        inner.outer = this;
        return inner;
    }

    /** Makes the best layout easier to read, if anyone will see it. */
    public void tidy() {
        IntLayout best = board.untidy();
        if (best != null) {
            Effort effort = new Effort(TIDYING_TICKS, end::hasPassed);
            board.replace(
                    best,
                    instance.hasLanes()
                            ? LaneTidying.tidy(instance.graph(), best, effort)
                            : Tidying.tidy(instance.graph(), instance.rules(), best, effort));
        }
    }

    /** Starts one more worker thread. */
    public void spawn(Runnable work) {
        Worker worker = new Worker(work);
        worker.setUncaughtExceptionHandler((thread, thrown) -> fail(thrown));
        workers.add(worker);
        worker.start();
    }

    private void watch(BooleanSupplier cancelled, Runnable report) throws InterruptedException {
        int reported = -1;
        long nextReport = System.nanoTime();
        Thread main = workers.get(0);
        while (main.isAlive() && !end.hasPassed()) {
            if (cancelled.getAsBoolean()) {
                call.expire();
            }
            main.join(POLL_MILLIS);
            long now = System.nanoTime();
            if (main.isAlive() && board.version() != reported && now - nextReport >= 0 && !deadline.hasPassed()) {
                reported = board.version();
                try {
                    report.run();
                } catch (OutOfMemoryError full) {
                    fail(full);
                }
                long took = System.nanoTime() - now;
                // A report runs the checker; on a large graph it must not take over a core.
                nextReport = now + Math.max(REPORT_NANOS, 4 * took);
            }
        }
        end.expire();
        long giveUp = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
        for (Thread worker : workers) {
            TimeUnit.NANOSECONDS.timedJoin(worker, giveUp - System.nanoTime());
        }
    }
}
