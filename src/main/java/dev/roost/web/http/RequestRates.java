package dev.roost.web.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Counts each caller's requests to this server. One who has been quiet may send ten seconds' worth at once. */
@ApplicationScoped
class RequestRates {
    private static final int BURST_SECONDS = 10;
    private static final int MOST_CALLERS = 50_000;

    private final int perSecond;
    private final TimeMeter clock;
    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(MOST_CALLERS)
            .expireAfterAccess(Duration.ofSeconds(2 * BURST_SECONDS))
            .build();

    @Inject
    RequestRates(@ConfigProperty(name = "roost.requests.per-second") OptionalInt perSecond) {
        this(perSecond.orElse(RequestLimits.REQUEST_RATE.most()), TimeMeter.SYSTEM_NANOTIME);
    }

    /** A rate of 0 is no limit. */
    RequestRates(int perSecond, TimeMeter clock) {
        this.perSecond = perSecond;
        this.clock = clock;
    }

    void count(String caller) {
        if (perSecond <= 0) {
            return;
        }
        ConsumptionProbe probe = buckets.get(caller, unknown -> newBucket()).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw new BusyException(
                    RequestLimits.REQUEST_RATE.refusal(perSecond), Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
    }

    private Bucket newBucket() {
        return Bucket.builder()
                .addLimit(limit ->
                        limit.capacity((long) BURST_SECONDS * perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .withCustomTimePrecision(clock)
                .build();
    }
}
