package dev.roost.missions.photos;

import dev.roost.formats.export.Csv;
import dev.roost.model.Task;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A table with a row for each task: when it was flown, and its photos. */
final class PhotoReport {
    private static final List<String> HEADINGS = List.of(
            "task,name,lon,lat,state,flownAt,firstPhotoAt,shotsWanted,shotsTaken,photos,doubtfulPhotos".split(",", -1));

    private PhotoReport() {}

    static byte[] csv(MatchedPhotos matched, List<TaskShots> standings) {
        Map<String, Task> tasks =
                matched.scenario().tasks().stream().collect(Collectors.toMap(Task::id, Function.identity()));
        Map<String, List<StoredPhoto>> byTask = matched.photos().stream()
                .collect(Collectors.groupingBy(
                        photo -> Objects.requireNonNullElse(photo.match().task(), "")));
        Csv csv = new Csv(HEADINGS);
        for (TaskShots shots : standings) {
            Task task = Objects.requireNonNull(tasks.get(shots.task()));
            List<StoredPhoto> photos = byTask.getOrDefault(task.id(), List.of());
            Instant flownAt = shots.flownAt();
            LocalDateTime first =
                    photos.isEmpty() ? null : photos.get(0).facts().takenAt();
            csv.row(
                    task.id(),
                    nameOf(task),
                    task.at().x(),
                    task.at().y(),
                    shots.state().label(),
                    flownAt == null ? null : flownAt.truncatedTo(ChronoUnit.SECONDS),
                    first == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(first),
                    shots.wanted(),
                    shots.taken(),
                    names(photos, false),
                    names(photos, true));
        }
        return csv.bytes();
    }

    private static String nameOf(Task task) {
        return task.attributes().entrySet().stream()
                .filter(attribute -> attribute.getKey().equalsIgnoreCase("name"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private static String names(List<StoredPhoto> photos, boolean doubtful) {
        return photos.stream()
                .filter(photo -> photo.match().doubtful() == doubtful)
                .map(photo -> photo.facts().name())
                .collect(Collectors.joining(" | "));
    }
}
