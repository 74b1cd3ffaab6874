package dev.roost.cli.link;

import dev.roost.formats.mavlink.Frame;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads datagrams, and hands each sound frame to its drone. It never writes to the socket. */
final class Listener {
    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int BUFFER_BYTES = 4 << 20;
    /** Longer than changing a battery takes. */
    private static final Duration PACKED_AWAY = Duration.ofMinutes(2);

    private final Map<Integer, Integer> numbers;
    private final Consumer<Heard> heard;
    private final Telemetry telemetry;
    private final Consumer<String> notes;
    private final Map<Integer, HeardDrone> bySystem = new HashMap<>();
    private final Set<Integer> greeted = new HashSet<>();
    private @Nullable Instant lastHeardAt;

    Listener(Map<Integer, Integer> numbers, Consumer<Heard> heard, Telemetry telemetry, Consumer<String> notes) {
        this.numbers = numbers;
        this.heard = heard;
        this.telemetry = telemetry;
        this.notes = notes;
    }

    /** Until the socket is closed. */
    void listen(DatagramSocket socket) {
        byte[] buffer = new byte[LARGEST_DATAGRAM];
        try {
            socket.setReceiveBufferSize(BUFFER_BYTES);
            socket.setSoTimeout(1000);
            while (!socket.isClosed()) {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                try {
                    socket.receive(packet);
                    hear(buffer, packet.getLength(), Instant.now());
                } catch (SocketTimeoutException e) {
                    hear(buffer, 0, Instant.now());
                }
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                notes.accept("Cannot listen any more (" + e.getMessage() + "); start the link again");
            }
        }
    }

    void hear(byte[] datagram, int length, Instant now) {
        if (lastHeardAt != null && Duration.between(lastHeardAt, now).compareTo(PACKED_AWAY) > 0) {
            heard.accept(new Heard.Silence(lastHeardAt));
            lastHeardAt = null;
        }
        for (Frame frame : Frame.soundIn(datagram, length)) {
            int system = frame.system();
            int drone = numbers.getOrDefault(system, numbers.containsValue(system) ? 0 : system);
            if (drone > 0
                    && bySystem.computeIfAbsent(system, id -> new HeardDrone(drone, heard, telemetry))
                            .hear(frame, now)) {
                lastHeardAt = now;
                if (greeted.add(system)) {
                    notes.accept("Hearing system " + system + " as drone " + drone);
                }
            }
        }
    }
}
