package dev.roost.missions.photos;

import dev.roost.formats.photos.Photo;
import dev.roost.formats.photos.PhotoFile;
import dev.roost.formats.photos.matching.Match;
import dev.roost.missions.store.Digest;
import dev.roost.missions.store.Sql;
import dev.roost.model.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of photos. */
final class PhotoRows {
    private PhotoRows() {}

    /** In the order in which they were taken. */
    static List<StoredPhoto> all(UUID mission) {
        return Sql.list("""
                select id, name, camera, taken_at, st_x(at) as lon, st_y(at) as lat, problem, height_m, heading_deg,
                    pitch_deg, task_id, doubtful, reason, placed, thumbnail is not null as has_thumbnail
                from photo where mission_id = ? order by taken_at, name, id""", PhotoRows::read, mission);
    }

    /** The same photo from an earlier request, of which either may have been cut off before its picture. */
    static Optional<UUID> twinOf(UUID mission, PhotoFile file) {
        UUID picture = file.pictureDigest();
        return Sql.list(
                        """
                        select id from photo where mission_id = ? and tags_digest = ?
                            and (picture_digest is null or ? in ('', picture_digest::text))
                        order by id limit 1""",
                        row -> row.getObject(1, UUID.class),
                        mission,
                        file.tagsDigest(),
                        picture == null ? "" : picture.toString())
                .stream()
                .findFirst();
    }

    static UUID insert(UUID mission, PhotoFile file) {
        UUID id =
                new Digest().add(file.tagsDigest() + " " + file.pictureDigest()).finish();
        Photo photo = file.photo();
        Position at = photo.at();
        Sql.update(
                """
                insert into photo (mission_id, id, tags_digest, picture_digest, name, camera, taken_at, at, problem,
                    height_m, heading_deg, pitch_deg, thumbnail)
                values (?, ?, ?, ?::uuid, ?, ?, ?::timestamp, st_setsrid(st_point(?::float8, ?::float8), 4326), ?,
                    ?::float8, ?::float8, ?::float8, ?::bytea)""",
                mission,
                id,
                file.tagsDigest(),
                file.pictureDigest(),
                photo.name(),
                photo.camera(),
                photo.takenAt(),
                at == null ? null : at.x(),
                at == null ? null : at.y(),
                photo.problem(),
                photo.heightM(),
                photo.headingDeg(),
                photo.pitchDeg(),
                file.thumbnail());
        return id;
    }

    static void storeMatches(UUID mission, List<StoredPhoto> photos) {
        Sql.update(
                """
                update photo set task_id = m.task, doubtful = m.doubtful::boolean, reason = m.reason,
                    placed = m.placed::boolean
                from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) m (id, task, doubtful, reason, placed)
                where mission_id = ? and photo.id = m.id::uuid""",
                column(photos, photo -> photo.id().toString()),
                column(photos, photo -> photo.match().task()),
                column(photos, photo -> String.valueOf(photo.match().doubtful())),
                column(photos, photo -> photo.match().reason()),
                column(photos, photo -> String.valueOf(photo.placed())),
                mission);
    }

    static int remove(UUID mission, List<UUID> ids) {
        return Sql.update(
                "delete from photo where mission_id = ? and id = any(?::uuid[])",
                mission,
                ids.stream().map(UUID::toString).toArray(String[]::new));
    }

    static Optional<byte[]> thumbnail(UUID mission, UUID id) {
        return Sql.list(
                        "select thumbnail from photo where mission_id = ? and id = ? and thumbnail is not null",
                        row -> row.getBytes(1),
                        mission,
                        id)
                .stream()
                .findFirst();
    }

    /** The first thumbnail stays, so browsers may keep it. Returns whether there is such a photo. */
    static boolean offerThumbnail(UUID mission, UUID id, byte[] jpeg) {
        return Sql.update(
                        "update photo set thumbnail = coalesce(thumbnail, ?) where mission_id = ? and id = ?",
                        jpeg,
                        mission,
                        id)
                > 0;
    }

    private static Object column(List<StoredPhoto> photos, Function<StoredPhoto, @Nullable String> value) {
        return photos.stream().map(value).toArray(String[]::new);
    }

    private static StoredPhoto read(ResultSet row) throws SQLException {
        Photo photo = new Photo(
                row.getString("name"),
                row.getString("camera"),
                row.getObject("taken_at", LocalDateTime.class),
                row.getObject("lon") == null ? null : new Position(row.getDouble("lon"), row.getDouble("lat")),
                row.getString("problem"),
                row.getObject("height_m", Double.class),
                row.getObject("heading_deg", Double.class),
                row.getObject("pitch_deg", Double.class));
        return new StoredPhoto(
                row.getObject("id", UUID.class),
                photo,
                new Match(row.getString("task_id"), row.getBoolean("doubtful"), row.getString("reason")),
                row.getBoolean("placed"),
                row.getBoolean("has_thumbnail"));
    }
}
