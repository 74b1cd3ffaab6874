package dev.roost.execution.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class ClockTest {
    private static final Instant START = Instant.EPOCH;
    private static final Clock CLOCK = new Clock(0, START, 100, 10_000);

    private static Instant after(double seconds) {
        return START.plusMillis(Math.round(seconds * 1000));
    }

    @Test
    void goesAtItsSpeedUntilItsLimit() {
        assertThat(CLOCK.nowS(after(2))).isEqualTo(200);
        assertThat(CLOCK.atSpeed(10, after(2)).nowS(after(5))).isEqualTo(230);
        assertThat(CLOCK.stopped(after(2)).nowS(after(50))).isEqualTo(200);
        assertThat(CLOCK.stopped(after(2)).going(after(50)).nowS(after(51))).isEqualTo(300);
        assertThat(CLOCK.nowS(after(1000))).isEqualTo(10_000);
    }

    @Test
    void catchesUpAfterAShortWaitButNotAfterAnOutage() {
        Clock held = CLOCK.limitedTo(0, after(2));
        assertThat(held.nowS(after(2.5))).isEqualTo(200);
        assertThat(held.limitedTo(10_000, after(2.5)).nowS(after(3))).isEqualTo(300);
        assertThat(held.limitedTo(10_000, after(60)).nowS(after(61))).isEqualTo(300);
    }
}
