package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** The coordinate system of a file, and the way from it to WGS84. */
public final class SourceCrs {
    public static final SourceCrs WGS84 = new SourceCrs("WGS84", null);

    private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:^|EPSG(?::[\\d.]*:|/0/|[:\\s]*))(\\d{4,6})$");
    private static final Pattern UTM_ZONE = Pattern.compile("\\+zone=(\\d{1,2})");
    /** Proj4J reads through its whole table for each, and a survey's tiles come by the hundred. */
    private static final Map<String, String> DEFINITIONS = new ConcurrentHashMap<>();

    private static final double ROUND_TRIP_UNITS = 1;

    private record Transforms(
            CoordinateReferenceSystem own,
            CoordinateTransform toWgs84,
            CoordinateTransform back,
            Predicate<Position> area) {}

    private final String name;
    private final @Nullable Transforms transforms;

    private SourceCrs(String name, @Nullable Transforms transforms) {
        this.name = name;
        this.transforms = transforms;
    }

    /** Takes "EPSG:25832", a bare code, an OGC URN or URL, or the well-known text of a .prj file. */
    public static SourceCrs named(String text) {
        FileLimits.CRS_TEXT.require(text.length());
        if (text.contains("[")) {
            return PrjText.read(text);
        }
        Matcher code = EPSG_CODE.matcher(text.strip());
        if (text.matches("(?i)(.*(CRS:?84|WGS ?84|EPSG:+4326)|\\s*4326)\\s*")) {
            return WGS84;
        }
        if (!code.find()) {
            throw new UnknownCrsException(
                    NumberText.quote(text) + " is not a coordinate system; give an EPSG code, such as EPSG:25832");
        }
        String name = "EPSG:" + code.group(1);
        return defined(
                name,
                definition(name)
                        .orElseThrow(
                                () -> new UnknownCrsException(name + " is not a coordinate system that Roost knows")));
    }

    /** The PROJ parameters of an EPSG code. */
    static Optional<String> definition(String name) {
        try {
            return Optional.of(DEFINITIONS.computeIfAbsent(
                    name, absent -> new CRSFactory().createFromName(name).getParameterString()));
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    static SourceCrs defined(String name, String parameters) {
        try {
            CRSFactory systems = new CRSFactory();
            // NAD27's exact shift needs grid files; without this mean one it would be up to 100 m out.
            CoordinateReferenceSystem source = systems.createFromParameters(
                    name, parameters.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176"));
            CoordinateReferenceSystem wgs84 = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
            CoordinateTransformFactory factory = new CoordinateTransformFactory();
            return new SourceCrs(
                    name,
                    new Transforms(
                            source,
                            factory.createTransform(source, wgs84),
                            factory.createTransform(wgs84, source),
                            CrsArea.of(name, source.getProjection())));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw UnknownCrsException.because(name + " is not a coordinate system that Roost can work with");
        }
    }

    public String name() {
        return name;
    }

    /** Loose on purpose: swapped or 0–360 degrees are still not metres. */
    public static boolean looksLikeDegrees(Position at) {
        return Math.abs(at.x()) <= 360 && Math.abs(at.y()) <= 360;
    }

    public boolean isProjected() {
        return transforms != null && !transforms.own().isGeographic();
    }

    public boolean isInMetres() {
        return isProjected() && metresAUnit() == 1;
    }

    /** Of a projected system. */
    double metresAUnit() {
        return transforms == null ? 1 : 1 / transforms.own().getProjection().getFromMetres();
    }

    /** Whether a position in WGS84 lies roughly where this system is meant for. */
    public boolean isUsedAt(Position degrees) {
        return transforms == null || transforms.area().test(degrees);
    }

    /** Negative in the south, and 0 for a system that is not UTM. */
    public int utmZone() {
        Matcher zone = UTM_ZONE.matcher(parameters());
        return zone.find() ? Integer.parseInt(zone.group(1)) * (parameters().contains("+south") ? -1 : 1) : 0;
    }

    /** Another UTM zone, negative in the south, on the datum of this one. */
    public SourceCrs inUtmZone(int zone) {
        String other = "+zone=" + Math.abs(zone) + (zone < 0 ? " +south" : "");
        return zone == utmZone()
                ? this
                : defined(
                        "UTM zone " + Math.abs(zone) + (zone < 0 ? " south" : " north"),
                        UTM_ZONE.matcher(parameters().replace(" +south", "")).replaceFirst(other));
    }

    private String parameters() {
        return transforms == null ? "" : transforms.own().getParameterString();
    }

    /** Unchecked, for the cells of a raster, some of which may lie anywhere. NaN where there is no answer. */
    public double[] transform(double x, double y, boolean toWgs84) {
        if (transforms == null) {
            return new double[] {x, y};
        }
        try {
            ProjCoordinate to = (toWgs84 ? transforms.toWgs84() : transforms.back())
                    .transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new double[] {to.x, to.y};
        } catch (Proj4jException | IllegalStateException e) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    public Position toWgs84(Position at) {
        if (at.x() == 0 && at.y() == 0) {
            throw new BadInputException("0, 0 stands for a missing position");
        }
        if (!isProjected() && (Math.abs(at.y()) > 90 || at.x() < -180 || at.x() > 360)) {
            throw new BadInputException("longitude and latitude " + at + " are not on the Earth"
                    + (Math.abs(at.x()) <= 90 && Math.abs(at.y()) <= 180 ? "; are they swapped?" : ""));
        }
        if (transforms == null) {
            return at.x() > 180 ? new Position(at.x() - 360, at.y()) : at;
        }
        try {
            ProjCoordinate degrees =
                    transforms.toWgs84().transform(new ProjCoordinate(at.x(), at.y()), new ProjCoordinate());
            // Far outside its area a projection gives nonsense rather than an error, but nonsense does not map back.
            ProjCoordinate back = transforms.back().transform(degrees, new ProjCoordinate());
            if (Math.abs(back.x - at.x()) + Math.abs(back.y - at.y()) < ROUND_TRIP_UNITS) {
                return new Position(degrees.x, degrees.y);
            }
            throw outside(at);
        } catch (Proj4jException | IllegalStateException e) {
            throw outside(at);
        }
    }

    private BadInputException outside(Position at) {
        return new BadInputException(at + " lies outside the area of " + name);
    }
}
