package dev.roost.missions.photos;

import dev.roost.formats.photos.matching.Match;
import dev.roost.formats.photos.matching.PhotoMatcher;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A mission's photos, matched against its tasks as they are now. A later photo or a new task can change any match, so
 * all are matched each time. They are stored only for history to find.
 *
 * @param changed those whose stored match is out of date
 */
record MatchedPhotos(Scenario scenario, List<StoredPhoto> photos, List<StoredPhoto> changed) {
    /** The mission must be locked, for reading at least. */
    static MatchedPhotos of(MissionEntity mission) {
        Scenario scenario = ScenarioStore.load(mission);
        List<StoredPhoto> stored = PhotoRows.all(mission.id);
        if (stored.isEmpty()) {
            return new MatchedPhotos(scenario, stored, stored);
        }
        Set<String> tasks = scenario.tasks().stream().map(Task::id).collect(Collectors.toSet());
        List<Match> matches = new PhotoMatcher(scenario)
                .match(stored.stream().map(StoredPhoto::facts).toList());
        List<StoredPhoto> photos = new ArrayList<>();
        List<StoredPhoto> changed = new ArrayList<>();
        for (int i = 0; i < stored.size(); i++) {
            StoredPhoto old = stored.get(i);
            String task = old.match().task();
            boolean staysPlaced = old.placed() && (task == null || tasks.contains(task));
            StoredPhoto photo =
                    staysPlaced ? old : new StoredPhoto(old.id(), old.facts(), matches.get(i), false, old.thumbnail());
            photos.add(photo);
            if (!photo.equals(old)) {
                changed.add(photo);
            }
        }
        return new MatchedPhotos(scenario, photos, changed);
    }

    /** The same for a mission that is locked for change, with the matches stored. */
    static MatchedPhotos stored(MissionEntity mission) {
        MatchedPhotos matched = of(mission);
        PhotoRows.storeMatches(mission.id, matched.changed);
        return matched;
    }
}
