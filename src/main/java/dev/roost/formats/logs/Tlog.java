package dev.roost.formats.logs;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlightDetector;
import dev.roost.formats.mavlink.Frame;
import dev.roost.formats.mavlink.Vehicle;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a ground station's .tlog: MAVLink frames, each after its time in microseconds, in eight big-endian bytes. */
final class Tlog {
    /** A long wait for an aircraft fills a log's start with other messages. */
    private static final int SNIFFED_BYTES = 4 << 20;

    private static final int SOUND_FRAMES = 2;
    /** A time has no checksum, so one that leaps further must agree with the next. */
    private static final double LEAP_S = 60;

    private Tlog() {}

    static boolean isOne(byte[] content) {
        int found = 0;
        for (int at = 0; at < Math.min(content.length, SNIFFED_BYTES) && found < SOUND_FRAMES; at++) {
            Frame frame = frameAfterTime(content, at);
            found += frame != null && frame.isSound() ? 1 : 0;
        }
        return found == SOUND_FRAMES;
    }

    static void read(byte[] content, LogBuilder log) {
        Map<Integer, FlightDetector> detectors = new TreeMap<>();
        Map<Integer, Vehicle> vehicles = new HashMap<>();
        double lastS = Double.NaN;
        int damaged = 0;
        int at = 0;
        while (at < content.length) {
            Frame frame = frameAfterTime(content, at);
            if (frame == null || !isBelievable(frame, lastS)) {
                damaged++;
                at++;
                continue;
            }
            lastS = timeS(content, at);
            at = frame.end();
            if (frame.isKnown()) {
                Fix fix = vehicles.computeIfAbsent(
                                frame.system(), system -> new Vehicle(detectors.computeIfAbsent(system, log::detector)))
                        .hear(frame, lastS)
                        .map(Vehicle.News::fix)
                        .orElse(null);
                if (fix != null) {
                    log.reserve();
                    log.count(fix);
                }
            }
        }
        detectors.values().forEach(FlightDetector::finish);
        if (damaged > 0) {
            log.note(String.format(Locale.ROOT, "%,d bytes are damaged or cut short", damaged));
        }
    }

    private static boolean isBelievable(Frame frame, double lastS) {
        byte[] content = frame.bytes();
        double timeS = timeS(content, frame.start() - Long.BYTES);
        boolean isLast = frame.end() + Long.BYTES > content.length;
        boolean leadsOn = !isLast && Math.abs(timeS(content, frame.end()) - timeS) <= LEAP_S;
        boolean follows = Math.abs(timeS - lastS) <= LEAP_S;
        // Another message's length is taken on trust only where the next time stands just after it.
        return frame.isKnown() ? frame.isSound() && (follows || leadsOn) : leadsOn || (follows && isLast);
    }

    private static @Nullable Frame frameAfterTime(byte[] content, int at) {
        Frame frame = Frame.at(content, at + Long.BYTES, content.length);
        return frame != null && timeS(content, at) >= 0 && timeS(content, at) < FlightLog.LATEST_DATE_S ? frame : null;
    }

    private static double timeS(byte[] content, int at) {
        return ByteBuffer.wrap(content).getLong(at) / 1e6;
    }
}
