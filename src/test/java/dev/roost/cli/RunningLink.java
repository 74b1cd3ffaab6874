package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code roost link} in this process, with the ground station that forwards to it. */
public final class RunningLink implements AutoCloseable {
    private final StringWriter notes = new StringWriter();
    private final DatagramSocket station = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final FutureTask<Integer> command;
    private final int port;

    public RunningLink(String url, String... options) throws IOException {
        String[] args = Stream.concat(Stream.of("link", url, "--listen", "0"), Stream.of(options))
                .toArray(String[]::new);
        command = new FutureTask<>(() -> Main.run(new PrintWriter(new StringWriter()), new PrintWriter(notes), args));
        new Thread(command).start();
        awaitNote("Listening on UDP 127.0.0.1:");
        port = Integer.parseInt(notes().replaceFirst("(?s).*UDP 127.0.0.1:(\\d+).*", "$1"));
    }

    public void send(byte[] datagram) throws IOException {
        station.send(new DatagramPacket(datagram, datagram.length, InetAddress.getLoopbackAddress(), port));
    }

    /** Much faster than it was flown, in so few datagrams that none is dropped. */
    void replay(int system, List<MadeUpFlight.Sample> samples) throws IOException {
        for (int from = 0; from < samples.size(); from += 50) {
            send(MavlinkFrames.joined(samples.subList(from, Math.min(samples.size(), from + 50)).stream()
                    .flatMap(sample -> MadeUpFlight.frames(sample, MavlinkFrames.autopilot(system)).stream())));
        }
    }

    String notes() {
        return notes.toString();
    }

    void awaitNote(String text) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> assertThat(notes()).contains(text));
    }

    int exitStatus() throws Exception {
        return command.get(30, TimeUnit.SECONDS);
    }

    void assertNothingCameBack() throws IOException {
        station.setSoTimeout(1);
        assertThatThrownBy(() -> station.receive(new DatagramPacket(new byte[1], 1)))
                .isInstanceOf(SocketTimeoutException.class);
    }

    @Override
    public void close() {
        command.cancel(true);
        station.close();
    }
}
