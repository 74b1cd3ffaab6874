package dev.roost.testing;

import dev.roost.model.Position;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes MAVLink as an autopilot or a ground station would. It shares no code with the reader. */
public record MavlinkFrames(int system, int component, Version version) {
    private static final Map<Integer, Integer> CRC_EXTRA = Map.of(0, 50, 1, 124, 30, 39, 33, 104, 147, 154, 245, 130);

    public enum Version {
        ONE,
        TWO,
        SIGNED
    }

    public static MavlinkFrames autopilot(int system) {
        return new MavlinkFrames(system, 1, Version.TWO);
    }

    public byte[] heartbeat(boolean isFlying) {
        return frame(0, new byte[] {0, 0, 0, 0, 2, 3, (byte) (isFlying ? 209 : 81), (byte) (isFlying ? 4 : 3), 3});
    }

    public byte[] groundStationHeartbeat() {
        return frame(0, new byte[] {0, 0, 0, 0, 6, 8, 0, 0, 3});
    }

    public byte[] position(double bootS, Position at, double heightM) {
        return frame(
                33,
                ByteBuffer.allocate(28)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt((int) Math.round(bootS * 1000))
                        .putInt((int) Math.round(at.y() * 1e7))
                        .putInt((int) Math.round(at.x() * 1e7))
                        .putInt((int) Math.round((heightM + 400) * 1000))
                        .putInt((int) Math.round(heightM * 1000))
                        .array());
    }

    public byte[] battery(int percent) {
        return frame(1, ByteBuffer.allocate(31).put(30, (byte) percent).array());
    }

    public byte[] attitude() {
        return frame(
                30,
                ByteBuffer.allocate(28).put(3, (byte) 0xFD).put(27, (byte) 0xFE).array());
    }

    public byte[] frame(int id, byte[] payload) {
        int length = payload.length;
        while (version != Version.ONE && length > 1 && payload[length - 1] == 0) {
            length--;
        }
        int[] header = version == Version.ONE
                ? new int[] {0xFE, length, 7, system, component, id}
                : new int[] {0xFD, length, version == Version.SIGNED ? 1 : 0, 0, 7, system, component, id, 0, 0};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IntStream.of(header).forEach(out::write);
        out.write(payload, 0, length);
        byte[] sent = out.toByteArray();
        int crc = 0xFFFF;
        for (int i = 1; i <= sent.length; i++) {
            int mixed = ((i < sent.length ? sent[i] : CRC_EXTRA.get(id)) ^ crc) & 0xFF;
            mixed = (mixed ^ (mixed << 4)) & 0xFF;
            crc = (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4);
        }
        out.write(crc);
        out.write(crc >> 8);
        IntStream.range(0, version == Version.SIGNED ? 13 : 0).forEach(i -> out.write(0xF0 + i));
        return out.toByteArray();
    }

    /** A record of a .tlog. */
    public static byte[] logged(double timeS, byte[] frame) {
        return ByteBuffer.allocate(Long.BYTES + frame.length)
                .putLong(Math.round(timeS * 1e6))
                .put(frame)
                .array();
    }

    public static byte[] joined(Stream<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }
}
