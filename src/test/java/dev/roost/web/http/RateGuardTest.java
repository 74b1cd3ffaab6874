package dev.roost.web.http;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;

import io.github.bucket4j.TimeMeter;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RateGuardTest {
    private static final class StoppedClock extends AtomicLong implements TimeMeter {
        private static final long serialVersionUID = 1L;

        @Override
        public long currentTimeNanos() {
            return get();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    }

    private final StoppedClock clock = new StoppedClock();

    @Test
    void aBurstIsTakenAndThenTheCallerMustWait() {
        QuarkusMock.installMockForType(new RequestRates(1, clock), RequestRates.class);
        for (int i = 0; i < 10; i++) {
            given().get("/api/regions").then().statusCode(200);
        }

        given().contentType("application/json")
                .body("{}")
                .post("/api/missions")
                .then()
                .statusCode(429)
                .contentType("application/problem+json")
                .header("Retry-After", "1")
                .body("detail", containsString("limit of 1 requests a second"));
        given().get("/q/health/ready").then().statusCode(200);
        given().get("/static/js/lib/live.js").then().statusCode(200);

        clock.addAndGet(1_000_000_000);
        given().get("/api/regions").then().statusCode(200);
        given().get("/api/regions").then().statusCode(429);
    }

    @Test
    void callersAreCountedApartAndZeroIsNoLimit() {
        RequestRates rates = new RequestRates(1, clock);
        RequestRates unlimited = new RequestRates(0, clock);
        for (int i = 0; i < 10; i++) {
            rates.count("one");
            rates.count("other");
            unlimited.count("one");
        }

        unlimited.count("one");
        assertThatThrownBy(() -> rates.count("one")).isInstanceOf(BusyException.class);
    }
}
