package dev.roost.missions.requests;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.missions.store.Digest;
import dev.roost.missions.store.JsonText;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.Sql;
import dev.roost.model.BadInputException;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes a request safe to send again. The answer commits with the work, and is kept as long as the mission.
 *
 * @param key the client's name for the request, or null if it gave none
 * @param fingerprint a digest of what the request says
 */
public record Idempotency(@Nullable String key, UUID fingerprint) {
    public static final Idempotency NONE = new Idempotency(null, new UUID(0, 0));
    private static final int LONGEST_KEY = 255;

    public Idempotency {
        if (key != null && (key.isBlank() || key.length() > LONGEST_KEY)) {
            throw new BadInputException("an Idempotency-Key has from 1 to " + LONGEST_KEY + " characters");
        }
    }

    public static Idempotency of(@Nullable String key, byte[] body, @Nullable String options) {
        return key == null
                ? NONE
                : new Idempotency(key, new Digest().add(body).add(options).finish());
    }

    /** The answer this request got before, if any. Waits for a twin that is still under way. */
    public <T> Optional<T> earlierAnswer(String scope, TypeReference<T> type) {
        if (key == null) {
            return Optional.empty();
        }
        String name = key;
        Sql.list("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, scope + " " + name);
        Sql.RowReader<T> answer = row -> {
            if (!fingerprint.equals(row.getObject(1, UUID.class))) {
                throw new ReusedKeyException(name);
            }
            return JsonText.read(row.getString(2), type);
        };
        return Sql.list(
                        "select fingerprint, answer from idempotent_request where scope = ? and key = ?",
                        answer,
                        scope,
                        name)
                .stream()
                .findFirst();
    }

    public <T> T remember(String scope, MissionEntity mission, T answer) {
        if (key != null) {
            Sql.update(
                    "insert into idempotent_request (scope, key, fingerprint, mission_id, answer) "
                            + "values (?, ?, ?, ?, ?::json)",
                    scope,
                    key,
                    fingerprint,
                    mission.id,
                    JsonText.of(answer));
        }
        return answer;
    }
}
