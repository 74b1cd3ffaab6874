package dev.roost.missions.photos;

import dev.roost.formats.FileLimits;
import dev.roost.formats.photos.PhotoFile;
import dev.roost.formats.photos.matching.Match;
import dev.roost.formats.photos.matching.PhotoMatcher;
import dev.roost.formats.photos.matching.Reflight;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.model.BadInputException;
import dev.roost.model.Task;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds, moves and removes photos. They leave the plan alone, so a mission that has ended takes them too. */
@ApplicationScoped
public class PhotoEdits {
    /**
     * What came of an upload.
     *
     * @param items one for each file, new or not, in the order in which they came
     */
    public record Added(int added, List<StoredPhoto> items) {}

    private final MissionEditor editor;

    PhotoEdits(MissionEditor editor) {
        this.editor = editor;
    }

    public Added add(UUID id, List<PhotoFile> files) {
        return editor.edit(id, change -> {
            PhotoMatcher.requireEarth(change.mission().crs);
            List<UUID> ids = new ArrayList<>();
            int added = 0;
            for (PhotoFile file : files) {
                Optional<UUID> twin = PhotoRows.twinOf(id, file);
                ids.add(twin.orElseGet(() -> PhotoRows.insert(id, file)));
                byte[] thumbnail = file.thumbnail();
                if (twin.isEmpty()) {
                    added++;
                } else if (thumbnail != null) {
                    PhotoRows.offerThumbnail(id, twin.get(), thumbnail);
                }
            }
            Map<UUID, StoredPhoto> photos = MatchedPhotos.stored(change.mission()).photos().stream()
                    .collect(Collectors.toMap(StoredPhoto::id, Function.identity()));
            FileLimits.PHOTOS.require(photos.size());
            log(change.mission(), added, "added");
            return new Added(added, ids.stream().map(photos::get).toList());
        });
    }

    /** Gives a photo to a task, or with null to none, whatever matching makes of it from now on. */
    public StoredPhoto place(UUID id, UUID photoId, @Nullable String task) {
        return editor.edit(id, change -> {
            MatchedPhotos matched = MatchedPhotos.stored(change.mission());
            StoredPhoto old = matched.photos().stream()
                    .filter(photo -> photo.id().equals(photoId))
                    .findFirst()
                    .orElseThrow(() -> missing(photoId));
            Match match = task == null
                    ? Match.none("it was set aside by hand")
                    : Match.sure(originalOf(task, matched.scenario().tasks()));
            StoredPhoto placed = new StoredPhoto(photoId, old.facts(), match, true, old.thumbnail());
            if (!placed.equals(old)) {
                PhotoRows.storeMatches(id, List.of(placed));
                String where = task == null ? "set aside" : "given to task " + match.task();
                log(change.mission(), "Photo " + old.facts().name() + " " + where);
            }
            return placed;
        });
    }

    /** Returns how many of them there were. */
    public int remove(UUID id, List<UUID> photos) {
        return editor.edit(id, change -> {
            int removed = PhotoRows.remove(id, photos);
            MatchedPhotos.stored(change.mission());
            log(change.mission(), removed, "removed");
            return removed;
        });
    }

    @Transactional
    public void offerThumbnail(UUID id, UUID photo, byte[] jpeg) {
        if (!PhotoRows.offerThumbnail(id, photo, jpeg)) {
            throw missing(photo);
        }
    }

    public static MissingException missing(Object photo) {
        return new MissingException("the mission has no photo " + photo);
    }

    private static String originalOf(String id, List<Task> tasks) {
        Task task = tasks.stream()
                .filter(other -> other.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the mission has no task \"" + id + "\""));
        return Reflight.originals(tasks).getOrDefault(id, task).id();
    }

    private static void log(MissionEntity mission, int photos, String verb) {
        if (photos > 0) {
            log(mission, String.format(Locale.ROOT, "%,d photo%s %s", photos, photos == 1 ? "" : "s", verb));
        }
    }

    private static void log(MissionEntity mission, String change) {
        EventLog.append(mission, "photos", Map.of("change", change));
    }
}
