package dev.roost.missions.store;

import dev.roost.model.Position;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A 128-bit name for content: the first half of its SHA-256. */
public final class Digest {
    private final MessageDigest sha;
    private final ByteBuffer word = ByteBuffer.allocate(Double.BYTES);

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    static Digest within(MissionEntity mission) {
        return new Digest().add(mission.id.toString());
    }

    public Digest add(double number) {
        sha.update(word.putDouble(0, number).array());
        return this;
    }

    public Digest add(byte[] bytes) {
        add(bytes.length);
        sha.update(bytes);
        return this;
    }

    public Digest add(@Nullable String text) {
        return text == null ? add(-1) : add(text.getBytes(StandardCharsets.UTF_8));
    }

    Digest add(Position at) {
        return add(at.x()).add(at.y());
    }

    public UUID finish() {
        ByteBuffer bytes = ByteBuffer.wrap(sha.digest());
        return new UUID(bytes.getLong(), bytes.getLong());
    }
}
