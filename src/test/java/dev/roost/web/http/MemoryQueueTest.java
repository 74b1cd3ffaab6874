package dev.roost.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class MemoryQueueTest {
    private static final long MIB = 1 << 20;

    @Test
    void takesWhatFitsTogetherAndTheOversizedAlone() {
        MemoryQueue queue = new MemoryQueue(10 * MIB, 1, Duration.ZERO);
        Runnable first = queue.enter(6 * MIB);
        Runnable second = queue.enter(4 * MIB);

        assertThatThrownBy(() -> queue.enter(MIB)).hasMessageContaining(RequestLimits.WAITING_SECONDS.what());
        first.run();
        assertThatThrownBy(() -> queue.enter(99 * MIB)).isInstanceOf(BusyException.class);
        second.run();
        queue.enter(99 * MIB);
        assertThatThrownBy(() -> queue.enter(MIB)).isInstanceOf(BusyException.class);
    }

    @Test
    void oneWaitsItsTurnAndTheNextFindsNoSeat() throws InterruptedException {
        MemoryQueue queue = new MemoryQueue(MIB, 1, Duration.ofMinutes(1));
        Runnable first = queue.enter(MIB);
        Thread waiter = new Thread(() -> queue.enter(MIB).run());
        waiter.start();
        await().until(() -> waiter.getState() == Thread.State.TIMED_WAITING);

        assertThatThrownBy(() -> queue.enter(MIB)).hasMessageContaining(RequestLimits.WAITING.what());
        first.run();
        waiter.join();
        assertThat(queue.enter(MIB)).isNotNull();
    }
}
