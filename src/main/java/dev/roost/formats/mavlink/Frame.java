package dev.roost.formats.mavlink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A MAVLink 1 or 2 frame among other bytes. A signature is passed over, since Roost holds no key.
 *
 * @param start where its first byte stands
 */
public record Frame(byte[] bytes, int start) {
    private static final int V1 = 0xFE;
    private static final int V2 = 0xFD;
    private static final int SIGNED = 1;
    private static final int CHECKSUM_BYTES = 2;
    private static final int SIGNATURE_BYTES = 13;

    /** The frame that begins here, if all of it lies before {@code end}. It may yet be broken. */
    public static @Nullable Frame at(byte[] bytes, int start, int end) {
        if (end - start < 6 + CHECKSUM_BYTES) {
            return null;
        }
        Frame frame = new Frame(bytes, start);
        boolean begins = frame.octet(0) == V1 || (frame.isV2() && (frame.octet(2) & ~SIGNED) == 0);
        return begins && frame.end() <= end ? frame : null;
    }

    /** The sound frames of the messages that Roost reads, among the first bytes of a datagram. */
    public static List<Frame> soundIn(byte[] bytes, int length) {
        List<Frame> frames = new ArrayList<>();
        int start = 0;
        while (start < length) {
            Frame frame = at(bytes, start, length);
            if (frame != null && frame.isSound()) {
                frames.add(frame);
                start = frame.end();
            } else {
                start++;
            }
        }
        return frames;
    }

    public int end() {
        return payloadEnd() + CHECKSUM_BYTES + (isV2() && octet(2) == SIGNED ? SIGNATURE_BYTES : 0);
    }

    public int system() {
        return octet(isV2() ? 5 : 3);
    }

    /** Whether it is one of the messages that Roost reads. No other's checksum can be tested. */
    public boolean isKnown() {
        return message() != null;
    }

    /** Whether it is known, and its checksum holds. */
    public boolean isSound() {
        Message message = message();
        if (message == null) {
            return false;
        }
        int crc = 0xFFFF;
        for (int i = start + 1; i < payloadEnd(); i++) {
            crc = crc(crc, bytes[i]);
        }
        int sent = octet(payloadEnd() - start) | (octet(payloadEnd() - start + 1) << 8);
        return crc(crc, message.crcExtra()) == sent;
    }

    int component() {
        return octet(isV2() ? 6 : 4);
    }

    @Nullable
    Message message() {
        return Message.numbered(isV2() ? octet(7) | (octet(8) << 8) | (octet(9) << 16) : octet(5));
    }

    /** A byte of the payload. MAVLink 2 leaves off the zeros at its end. */
    int uint8(int offset) {
        return offset < octet(1) ? octet(headerBytes() + offset) : 0;
    }

    int int32(int offset) {
        return uint8(offset) | (uint8(offset + 1) << 8) | (uint8(offset + 2) << 16) | (uint8(offset + 3) << 24);
    }

    private boolean isV2() {
        return octet(0) == V2;
    }

    private int headerBytes() {
        return isV2() ? 10 : 6;
    }

    private int payloadEnd() {
        return start + headerBytes() + octet(1);
    }

    private int octet(int offset) {
        return bytes[start + offset] & 0xFF;
    }

    /** CRC-16/MCRF4XX. */
    private static int crc(int before, int octet) {
        int crc = before ^ (octet & 0xFF);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc >>> 1) ^ ((crc & 1) * 0x8408);
        }
        return crc;
    }
}
