package dev.roost.formats.photos;

import com.drew.lang.Rational;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import dev.roost.model.Position;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows where each maker writes a photo's place, aim and time. docs/photos.md has the table. */
final class Tags {
    private static final String DECIMAL = "\\d{1,18}(?:\\.\\d{1,30})?";
    private static final Pattern NUMBER = Pattern.compile("([+-]?" + DECIMAL + ")(?:/(" + DECIMAL + "))?");
    private static final Pattern DEGREES =
            Pattern.compile("(\\d{1,3}),(" + DECIMAL + ")(?:,(" + DECIMAL + "))?([NSEW])");
    private static final Pattern TIME =
            Pattern.compile("(?s)([12]\\d{3})[:-](\\d\\d)[:-](\\d\\d)[ T](\\d\\d:\\d\\d:\\d\\d).*");
    private static final Pattern PREFIX = Pattern.compile("(^|/)[^/:]*+:");

    /** DJI's small drones may write 0 for angles that they do not measure. Their cameras look where the nose does. */
    private static final Pattern SMALL_DJI = Pattern.compile("FC[378]\\d{3}");

    private static final double HIGHEST_M = 10_000;

    private final Metadata metadata;
    /** By name without the prefix, since makers share names under prefixes of their own. */
    private final Map<String, String> xmp = new HashMap<>();

    Tags(Metadata metadata) {
        this.metadata = metadata;
        for (XmpDirectory directory : metadata.getDirectoriesOfType(XmpDirectory.class)) {
            new TreeMap<>(directory.getXmpProperties())
                    .forEach((path, value) ->
                            xmp.putIfAbsent(PREFIX.matcher(path).replaceAll("$1"), value.strip()));
        }
    }

    /** @param isSound whether all of the tags could be read */
    Photo photo(String name, boolean isSound) {
        Position at = exifPosition().or(this::xmpPosition).orElse(null);
        Double heading = heading().orElse(null);
        Double pitch = pitch().filter(degrees -> Math.abs(degrees) <= 180).orElse(null);
        if (pitch != null && Math.abs(pitch) > 90) {
            // Tilted past the vertical, a camera looks backwards.
            pitch = Math.copySign(180, pitch) - pitch;
            heading = heading == null ? null : heading + 180;
        }
        return new Photo(
                name,
                camera(),
                time(),
                at,
                at == null ? whyNoPosition(isSound) : null,
                number("RelativeAltitude", "AboveGroundAltitude")
                        .filter(metres -> Math.abs(metres) < HIGHEST_M)
                        .orElse(null),
                heading == null ? null : heading - 360 * Math.floor(heading / 360),
                pitch);
    }

    private String whyNoPosition(boolean isSound) {
        if (metadata.containsDirectoryOfType(GpsDirectory.class) && isSound) {
            return "it has no position: the camera had no satellite fix";
        }
        if (!isSound) {
            return "it has no position: its tags are damaged or cut off";
        }
        return metadata.getDirectoryCount() == 0
                ? "it has no position: its tags have been removed, as editors and messengers do"
                : "it has no position: the camera recorded none";
    }

    private Optional<Position> exifPosition() {
        GpsDirectory gps = metadata.getFirstDirectoryOfType(GpsDirectory.class);
        if (gps == null) {
            return Optional.empty();
        }
        return position(
                exifDegrees(gps, GpsDirectory.TAG_LONGITUDE, GpsDirectory.TAG_LONGITUDE_REF),
                exifDegrees(gps, GpsDirectory.TAG_LATITUDE, GpsDirectory.TAG_LATITUDE_REF));
    }

    /** Without its hemisphere, a coordinate is no use. */
    private static Optional<Double> exifDegrees(GpsDirectory gps, int tag, int sideTag) {
        Rational[] parts = gps.getRationalArray(tag);
        String side = gps.getString(sideTag);
        if (parts == null || parts.length != 3 || side == null) {
            return Optional.empty();
        }
        return Optional.of(degrees(parts[0].doubleValue(), parts[1].doubleValue(), parts[2].doubleValue(), side));
    }

    private Optional<Position> xmpPosition() {
        // "Longtitude" is how DJI and Autel spell it.
        return position(
                number("GpsLongitude", "GpsLongtitude", "Longitude").or(() -> xmpDegrees("GPSLongitude")),
                number("GpsLatitude", "Latitude").or(() -> xmpDegrees("GPSLatitude")));
    }

    private Optional<Double> xmpDegrees(String name) {
        return matching(DEGREES, xmp.get(name))
                .map(parts -> degrees(
                        Double.parseDouble(parts.group(1)),
                        Double.parseDouble(parts.group(2)),
                        parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3)),
                        parts.group(4)));
    }

    private static double degrees(double whole, double minutes, double seconds, String side) {
        return (side.strip().matches("(?is)[SW].*") ? -1 : 1) * (Math.abs(whole) + minutes / 60 + seconds / 3600);
    }

    /** Without a fix, cameras write zeros, and Parrot's write 500. */
    private static Optional<Position> position(Optional<Double> lon, Optional<Double> lat) {
        return lon.filter(x -> Math.abs(x) <= 180)
                .flatMap(x ->
                        lat.filter(y -> Math.abs(y) <= 90 && (x != 0 || y != 0)).map(y -> new Position(x, y)));
    }

    private Optional<Double> heading() {
        return number("GimbalYawDegree")
                .filter(degrees -> degrees != 0 || !isSmallDji())
                .or(() -> number("CameraYawDegree", "CameraOrientationNED/Yaw", "CameraYaw", "Yaw", "FlightYawDegree"))
                .or(() -> exif(GpsDirectory.class, GpsDirectory.TAG_IMG_DIRECTION, Directory::getDoubleObject))
                .filter(degrees -> Math.abs(degrees) <= 360);
    }

    private Optional<Double> pitch() {
        return number("GimbalPitchDegree")
                .filter(degrees -> degrees != 0 || !isSmallDji())
                .or(() -> number("CameraPitchDegree", "CameraOrientationNED/Pitch", "CameraPitch"))
                // Pix4D's tag counts from straight down, so a value far below 0 can only count from level.
                .or(() -> number("Pitch").map(degrees -> degrees < -45 ? degrees : degrees - 90));
    }

    private boolean isSmallDji() {
        return SMALL_DJI.matcher(model()).matches();
    }

    private String model() {
        return text(ExifIFD0Directory.class, ExifDirectoryBase.TAG_MODEL, "Model");
    }

    private String camera() {
        String make = text(ExifIFD0Directory.class, ExifDirectoryBase.TAG_MAKE, "Make");
        String serial = text(ExifSubIFDDirectory.class, ExifDirectoryBase.TAG_BODY_SERIAL_NUMBER, "SerialNumber");
        return PhotoReader.printable(
                Stream.of(make, model(), serial).filter(part -> !part.isEmpty()).collect(Collectors.joining(" ")));
    }

    private @Nullable LocalDateTime time() {
        return Stream.of(
                        text(ExifSubIFDDirectory.class, ExifDirectoryBase.TAG_DATETIME_ORIGINAL, "DateTimeOriginal"),
                        text(ExifSubIFDDirectory.class, ExifDirectoryBase.TAG_DATETIME_DIGITIZED, "CreateDate"),
                        text(ExifIFD0Directory.class, ExifDirectoryBase.TAG_DATETIME, "ModifyDate"))
                .flatMap(text -> matching(TIME, text).flatMap(Tags::time).stream())
                .findFirst()
                .orElse(null);
    }

    private static Optional<LocalDateTime> time(Matcher parts) {
        try {
            return Optional.of(LocalDateTime.parse(parts.replaceFirst("$1-$2-$3T$4")));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The first of these XMP tags that holds a number or a fraction. */
    private Optional<Double> number(String... names) {
        return Stream.of(names)
                .flatMap(name -> matching(NUMBER, xmp.get(name)).stream())
                .map(parts -> Double.parseDouble(parts.group(1))
                        / Double.parseDouble(Objects.requireNonNullElse(parts.group(2), "1")))
                .filter(Double::isFinite)
                .findFirst();
    }

    private String text(Class<? extends Directory> kind, int tag, String xmpName) {
        return PhotoReader.printable(exif(kind, tag, Directory::getString).orElse(xmp.getOrDefault(xmpName, "")));
    }

    private interface Getter<T> {
        @Nullable
        T get(Directory directory, int tag);
    }

    private <T> Optional<T> exif(Class<? extends Directory> kind, int tag, Getter<T> getter) {
        for (Directory directory : metadata.getDirectoriesOfType(kind)) {
            T value = getter.get(directory, tag);
            if (value != null) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    private static Optional<Matcher> matching(Pattern pattern, @Nullable String text) {
        return Optional.ofNullable(text).map(pattern::matcher).filter(Matcher::matches);
    }
}
