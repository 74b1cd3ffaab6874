package dev.roost.missions.photos;

import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;

/** Reads a mission's photos. */
@ApplicationScoped
public class PhotoQueries {
    /** Every photo, and how each task stands. */
    public record Listing(List<StoredPhoto> items, List<TaskShots> tasks) {}

    private record Reading(MatchedPhotos matched, List<TaskShots> tasks) {}

    private final MissionEditor editor;

    PhotoQueries(MissionEditor editor) {
        this.editor = editor;
    }

    public Listing list(UUID id) {
        Reading reading = read(id);
        return new Listing(reading.matched.photos(), reading.tasks);
    }

    public byte[] report(UUID id) {
        Reading reading = read(id);
        return PhotoReport.csv(reading.matched, reading.tasks);
    }

    @Transactional
    public byte[] thumbnail(UUID id, UUID photo) {
        return PhotoRows.thumbnail(id, photo)
                .orElseThrow(() -> new MissingException("the mission has no thumbnail of photo " + photo));
    }

    private Reading read(UUID id) {
        Reading reading = QuarkusTransaction.requiringNew().call(() -> {
            MissionEntity mission = MissionEntity.lockedForReading(id).orElseThrow(() -> MissingException.mission(id));
            MatchedPhotos matched = MatchedPhotos.of(mission);
            return new Reading(matched, TaskShots.of(mission, matched));
        });
        if (!reading.matched.changed().isEmpty()) {
            editor.edit(id, change -> MatchedPhotos.stored(change.mission()));
        }
        return reading;
    }
}
