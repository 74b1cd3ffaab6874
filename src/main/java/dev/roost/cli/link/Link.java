package dev.roost.cli.link;

import dev.roost.formats.Json;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Listens on one thread, sends telemetry on another, and reports on the caller's, so that none waits for another. */
public final class Link {
    private static final Duration TELEMETRY_EVERY = Duration.ofSeconds(1);
    private static final Duration REVIEW_EVERY = Duration.ofSeconds(15);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final DatagramSocket socket;
    private final RunClient server;
    private final Consumer<String> notes;
    private final BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();
    private final Telemetry telemetry = new Telemetry();
    private final Listener listener;
    private final FieldRun run;
    private final TruckReports truck;
    private final Map<LiveFlight, FlightReports> flights = new HashMap<>();
    private final Set<Integer> strangers = new HashSet<>();
    private volatile boolean isCutOff;

    private interface Exchange {
        void run() throws IOException;
    }

    /**
     * A link that only ever reads its socket.
     *
     * @param drones by system id, where that is not the drone's number
     */
    public Link(DatagramSocket socket, Map<Integer, Integer> drones, RunClient server, Consumer<String> notes) {
        this.socket = socket;
        this.server = server;
        this.notes = line -> notes.accept(
                LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss ", Locale.ROOT))
                        + line.replaceAll("\\p{Cc}", " "));
        this.listener = new Listener(drones, heard::add, telemetry, this.notes);
        this.run = new FieldRun(server, this.notes);
        this.truck = new TruckReports(run);
    }

    /** Until the mission is completed. */
    public void run() throws InterruptedException {
        Thread listening = daemon("link-listener", () -> listener.listen(socket));
        Thread sending = daemon("link-telemetry", this::sendTelemetry);
        Thread farewell = new Thread(this::warnOfUnsent);
        Runtime.getRuntime().addShutdownHook(farewell);
        try {
            listening.start();
            try {
                check();
            } catch (IOException e) {
                cutOff(e);
            }
            notes.accept("Listening on UDP " + socket.getLocalAddress().getHostAddress() + ":" + socket.getLocalPort());
            if (isCutOff) {
                persist(this::check);
            }
            sending.start();
            report();
            notes.accept("The mission is completed");
        } finally {
            Runtime.getRuntime().removeShutdownHook(farewell);
            sending.interrupt();
        }
    }

    /** An empty batch of telemetry tries the address, the token and its role, and whether this is a field run. */
    private void check() throws IOException {
        try {
            server.post("/telemetry", Json.MAPPER.createArrayNode());
        } catch (RunClient.RefusedException e) {
            String advice = e.status == 409
                    ? "; start the mission in the field first"
                    : e.status == 401 || e.status == 403
                            ? "; put an operator's API token in ROOST_TOKEN, or give --token-file"
                            : "";
            throw new BadInputException("the server says: " + e.getMessage() + advice, e);
        }
        if (server.get("").path("crs").asText().equals("plane")) {
            throw new BadInputException("a drone gives longitudes and latitudes, but this mission is on the plane");
        }
        run.refreshIfOlderThan(Duration.ZERO);
    }

    private void report() throws InterruptedException {
        Instant reviewedAt = Instant.now();
        while (!run.isCompleted() || !heard.isEmpty()) {
            Heard next = heard.poll(1, TimeUnit.SECONDS);
            if (next != null) {
                persist(() -> take(next));
            }
            if (heard.isEmpty()
                    && Duration.between(reviewedAt, Instant.now()).abs().compareTo(REVIEW_EVERY) > 0) {
                persist(this::review);
                reviewedAt = Instant.now();
            }
        }
    }

    private void take(Heard next) throws IOException {
        if (next instanceof Heard.Launch launch) {
            truck.launched(launch.flight().drone);
            reportsOf(launch.flight()).launched();
            noteIfStranger(launch.flight().drone);
        } else if (next instanceof Heard.Landing landing) {
            reportsOf(landing.flight()).landed(landing.time());
            flights.remove(landing.flight());
        } else if (next instanceof Heard.Ground ground) {
            truck.sighted(ground);
            noteIfStranger(ground.drone());
        } else if (next instanceof Heard.Silence silence) {
            truck.silent(silence.time());
        }
    }

    private void review() throws IOException {
        run.refreshIfOlderThan(REVIEW_EVERY);
        for (FlightReports flight : flights.values()) {
            flight.review();
        }
    }

    private FlightReports reportsOf(LiveFlight flight) {
        return flights.computeIfAbsent(flight, key -> new FlightReports(flight, run, notes));
    }

    private void noteIfStranger(int drone) {
        if (!run.has(drone) && strangers.add(drone)) {
            notes.accept("The fleet has no drone " + drone + "; if that system is one of its drones, give --drone "
                    + drone + "=N");
        }
    }

    private void persist(Exchange exchange) throws InterruptedException {
        for (long waitMs = 250; ; waitMs = Math.min(2 * waitMs, LONGEST_WAIT.toMillis())) {
            try {
                exchange.run();
                if (isCutOff) {
                    isCutOff = false;
                    notes.accept("The server answers again");
                }
                return;
            } catch (IOException e) {
                cutOff(e);
                Thread.sleep(waitMs);
            }
        }
    }

    private void cutOff(IOException e) {
        if (!isCutOff) {
            isCutOff = true;
            notes.accept("Cannot report (" + RunClient.cause(e)
                    + "). Reports are kept, and sent when the server takes them");
        }
    }

    private void sendTelemetry() {
        while (true) {
            try {
                Thread.sleep(TELEMETRY_EVERY.toMillis());
                telemetry.send(server, run::has);
            } catch (IOException e) {
                // The newest readings are kept for the next round, and the reporter tells of an outage.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void warnOfUnsent() {
        if (isCutOff) {
            notes.accept("Stopped while cut off: tap any launch or landing that is not listed above");
        }
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
