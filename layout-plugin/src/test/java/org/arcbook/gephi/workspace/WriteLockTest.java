package org.arcbook.gephi.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.window.view.Screen;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TableLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** In a Gephi whose locks cannot be looked into, a write falls back on the graph's plain lock. */
@Timeout(60)
class WriteLockTest {
    private static final Set<Class<?>> HIDDEN = Set.of(Graph.class, Table.class, GraphLock.class, TableLock.class);

    private final Bench bench = new Bench().complete(3);
    private final GraphModel opaque = (GraphModel) behind(GraphModel.class, bench.model);

    private static Object behind(Class<?> type, Object real) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Object value = method.invoke(real, arguments);
            return HIDDEN.contains(method.getReturnType()) ? behind(method.getReturnType(), value) : value;
        });
    }

    @Test
    void thePlainLockIsHeldOnceAndFreedAfterAFailure() {
        assertThatThrownBy(() -> Transaction.run(opaque, transaction -> {
                    assertThat(bench.graph.getLock().getWriteHoldCount()).isOne();
                    assertThat(bench.model.getNodeTable().getLock().getHoldCount())
                            .isZero();
                    transaction.column(opaque.getNodeTable(), "half", "Half", Integer.class);
                    throw new IllegalStateException("halfway");
                }))
                .hasMessage("halfway");
        assertThat(bench.graph.getLock().getWriteHoldCount()).isZero();
        assertThat(bench.model.getNodeTable().hasColumn("half")).isFalse();
    }

    @Test
    void theWriteWaitsForAReader() throws Exception {
        FutureTask<Integer> write = new FutureTask<>(() ->
                Transaction.call(opaque, transaction -> bench.graph.getLock().getWriteHoldCount()));
        Thread writer = new Thread(write);
        bench.graph.readLock();
        try {
            writer.start();
            // Trying a lock would be a timed wait.
            Screen.await(() -> writer.getState() == Thread.State.WAITING);
            assertThat(write.isDone()).isFalse();
        } finally {
            bench.graph.readUnlock();
        }
        assertThat(write.get()).isOne();
        assertThat(bench.graph.getNodes().toArray()).hasSize(3);
    }
}
