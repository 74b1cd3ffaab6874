package dev.roost.formats.gis;

import dev.roost.model.BadInputException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a GeoTIFF's keys say of its coordinate system and its heights. */
public final class GeoKeys {
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int ELLIPSOID = 2056;
    private static final int RADIUS = 2057;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int UNIT = 3076;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32_767;
    private static final int IN_DOUBLES = 34_736;
    private static final String ESRI_TEXT = "ESRI PE String = ";
    private static final Map<Integer, Double> UNITS_M = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);
    private static final Map<Integer, String> METHODS =
            Map.of(1, "tmerc", 8, "lcc", 9, "lcc", 10, "laea", 11, "aea", 16, "sterea", 18, "cass");
    /** NAVD88 and NGVD29. */
    private static final Set<Integer> HEIGHTS_IN_FEET = Set.of(6360, 8228, 5702);

    private final Map<Integer, Double> keys = new HashMap<>();
    private final String citations;

    /** From the three tags that hold the keys. */
    public GeoKeys(double[] directory, double[] doubles, String citations) {
        this.citations = citations;
        for (int at = 4; at + 3 < directory.length; at += 4) {
            double value = directory[at + 3];
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], value);
            } else if (directory[at + 1] == IN_DOUBLES && value >= 0 && value < doubles.length) {
                keys.put((int) directory[at], doubles[(int) value]);
            }
        }
    }

    /** Whether the raster's coordinates name its pixels' centres rather than their corners. */
    public boolean isPixelAPoint() {
        return code(RASTER) == 2;
    }

    public SourceCrs crs() {
        boolean isProjected = code(MODEL) == 1 || (code(MODEL) != 2 && keys.containsKey(PROJECTED));
        Optional<String> definition = SourceCrs.definition("EPSG:" + code(isProjected ? PROJECTED : GEOGRAPHIC));
        try {
            if (definition.isPresent()) {
                SourceCrs named = SourceCrs.named("EPSG:" + code(isProjected ? PROJECTED : GEOGRAPHIC));
                double unitM = UNITS_M.getOrDefault(code(UNIT), named.metresAUnit());
                // Surveys in feet are often labelled with the metric form of their system, and the unit beside it.
                return !isProjected || Math.abs(unitM / named.metresAUnit() - 1) < 1e-7
                        ? named
                        : SourceCrs.defined(
                                named.name(),
                                definition.get().replaceAll("\\+(units|to_meter)=\\S+", "") + " +to_meter=" + unitM);
            }
            if (citations.contains(ESRI_TEXT)) {
                return SourceCrs.named(citations.substring(citations.indexOf(ESRI_TEXT) + ESRI_TEXT.length())
                        .split("\\|", 2)[0]);
            }
            return SourceCrs.defined(
                    "the file's own system", (isProjected ? projection() : "+proj=longlat") + " " + datum());
        } catch (UnknownCrsException e) {
            throw unknown();
        }
    }

    private String projection() {
        int zone = code(PROJECTION) - 16_000;
        double unitM = UNITS_M.getOrDefault(code(UNIT), 1.0);
        if (zone > 0 && zone < 200 && zone % 100 >= 1 && zone % 100 <= 60) {
            return "+proj=utm +zone=" + zone % 100 + (zone > 100 ? " +south" : "") + " +to_meter=" + unitM;
        }
        if (!METHODS.containsKey(code(METHOD))) {
            throw unknown();
        }
        // Each method has its own keys for an origin: natural, false, or the centre.
        double parallel = first(0, 90, 3081, 3085, 3089);
        return String.format(
                Locale.ROOT,
                "+proj=%s +to_meter=%.15f +lon_0=%.11f +lat_0=%.11f +lat_1=%.11f +lat_2=%.11f +x_0=%.4f +y_0=%.4f +k=%.11f",
                METHODS.get(code(METHOD)),
                unitM,
                first(0, 360, 3080, 3084, 3088),
                parallel,
                first(parallel, 90, 3078),
                first(parallel, 90, 3079, 3078),
                unitM * first(0, 1e9, 3082, 3086, 3090),
                unitM * first(0, 1e9, 3083, 3087, 3091),
                first(1, 10, 3092, 3093));
    }

    /** EPSG numbers a classic datum 6xxx, and the geographic system on it 4xxx. Every modern one is near WGS84. */
    private String datum() {
        boolean isModern = code(ELLIPSOID) == 7019
                || code(ELLIPSOID) == 7030
                || Math.abs(keys.getOrDefault(RADIUS, 0.0) - 6_378_137) < 1;
        return SourceCrs.definition("EPSG:" + code(GEOGRAPHIC))
                .or(() -> SourceCrs.definition("EPSG:" + (code(DATUM) - 2000)))
                .filter(definition -> definition.contains("+proj=longlat") && !definition.contains("+pm="))
                .map(definition -> definition.replaceAll("\\+proj=\\S+", "").strip())
                .or(() -> isModern ? Optional.of("+datum=WGS84") : Optional.empty())
                .orElseThrow(GeoKeys::unknown);
    }

    /** Metres to a unit of height, where the keys say. */
    public Optional<Double> heightUnitM() {
        int system = code(VERTICAL);
        if (system == 4979 || system == 4937 || (system > 5000 && system < 5034)) {
            throw new BadInputException("its heights are above the ellipsoid, not the sea; convert them with:"
                    + " gdalwarp -t_srs EPSG:4326+3855 FILE out.tif");
        }
        return Optional.ofNullable(UNITS_M.get(code(VERTICAL_UNIT)))
                .or(() -> system == 0 || system == USER_DEFINED
                        ? Optional.empty()
                        : Optional.of(HEIGHTS_IN_FEET.contains(system) ? 0.3048 : 1));
    }

    private int code(int key) {
        return keys.getOrDefault(key, 0.0).intValue();
    }

    private double first(double otherwise, double largest, int... candidates) {
        double value = IntStream.of(candidates)
                .filter(keys::containsKey)
                .mapToDouble(keys::get)
                .findFirst()
                .orElse(otherwise);
        if (!(Math.abs(value) <= largest)) {
            throw unknown();
        }
        return value;
    }

    private static BadInputException unknown() {
        return new BadInputException(
                "it names no coordinate system that Roost knows; give it one with:"
                        + " gdal_translate -a_srs EPSG:N FILE out.tif, or convert it with: gdalwarp -t_srs EPSG:4326 FILE out.tif");
    }
}
