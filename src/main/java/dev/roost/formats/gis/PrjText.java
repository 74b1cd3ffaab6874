package dev.roost.formats.gis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a .prj file's well-known text, in ESRI's or OGC's dialect, into a coordinate system. */
final class PrjText {
    private static final String NUMBER = "\\s*,\\s*([-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?)";
    private static final String NAME = "\\s*\\[\\s*\"([^\"]*)\"";
    private static final Pattern OWN_CODE = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d+)\"?]\\s*]\\s*$");
    private static final Map<String, String> PROJECTIONS = pairs("""
            transverse_mercator=tmerc gauss_kruger=tmerc lambert_conformal_conic=lcc lambert_conformal_conic_1sp=lcc
            lambert_conformal_conic_2sp=lcc albers=aea albers_conic_equal_area=aea double_stereographic=sterea
            oblique_stereographic=sterea lambert_azimuthal_equal_area=laea cassini=cass cassini_soldner=cass
            new_zealand_map_grid=nzmg polyconic=poly hotine_oblique_mercator_azimuth_center=somerc krovak=krovak""");
    private static final Map<String, String> PARAMETERS = pairs("""
            false_easting=x_0 false_northing=y_0 central_meridian=lon_0 longitude_of_center=lon_0
            longitude_of_origin=lon_0 latitude_of_origin=lat_0 latitude_of_center=lat_0 standard_parallel_1=lat_1
            standard_parallel_2=lat_2 scale_factor=k""");

    private final String text;
    private final String name;

    private PrjText(String text) {
        this.text = text;
        this.name = first("(?:PROJCS|GEOGCS|CRS)" + NAME, 1).orElse("unnamed");
    }

    static SourceCrs read(String text) {
        PrjText prj = new PrjText(text);
        Matcher code = OWN_CODE.matcher(text);
        if (code.find() && SourceCrs.definition("EPSG:" + code.group(1)).isPresent()) {
            return SourceCrs.named(code.group(1));
        }
        try {
            return prj.fromParameters();
        } catch (NumberFormatException e) {
            throw prj.unknown("a number");
        }
    }

    private SourceCrs fromParameters() {
        if (name.matches("(?i).*(web|pseudo).mercator.*") || text.contains("Mercator_Auxiliary_Sphere")) {
            return SourceCrs.named("EPSG:3857");
        }
        // Heights have a unit and a datum of their own, which would be mistaken for the map's.
        List<Double> units = Pattern.compile("UNIT" + NAME + NUMBER)
                .matcher(text.split("VERT_?CS", 2)[0])
                .results()
                .map(unit -> Double.valueOf(unit.group(2)))
                .toList();
        if (units.isEmpty() || !text.contains("GEOGCS")) {
            throw unknown("the form");
        }
        double degreesAUnit = Math.toDegrees(units.get(0));
        double meridian =
                first("PRIMEM" + NAME + NUMBER, 2).map(Double::valueOf).orElse(0.0);
        if (!text.contains("PROJCS")) {
            if (meridian != 0 || Math.abs(degreesAUnit - 1) > 1e-6) {
                throw unknown("the meridian or the unit");
            }
            return SourceCrs.defined(name, "+proj=longlat " + datum());
        }
        double metresAUnit = within(units.get(units.size() - 1), 0.001, 10_000);
        Map<String, Double> values = new LinkedHashMap<>(Map.of("lon_0", meridian));
        Pattern.compile("PARAMETER" + NAME + NUMBER).matcher(text).results().forEach(parameter -> {
            String key = PARAMETERS.get(parameter.group(1).toLowerCase(Locale.ROOT));
            if (key != null) {
                double scale = key.startsWith("l") ? degreesAUnit : key.equals("k") ? 1 : metresAUnit;
                values.put(key, scale * Double.parseDouble(parameter.group(2)) + (key.equals("lon_0") ? meridian : 0));
            }
        });
        String projection = projection();
        if (projection.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        }
        values.forEach((key, value) -> {
            double most = key.startsWith("l") ? 720 : key.equals("k") ? 10 : 1e9;
            within(value, key.equals("k") ? 0.1 : -most, most);
        });
        StringBuilder parameters =
                new StringBuilder("+proj=" + projection + " +to_meter=" + metresAUnit + " " + datum());
        values.forEach((key, value) -> parameters.append(String.format(Locale.ROOT, " +%s=%.11f", key, value)));
        return SourceCrs.defined(name, parameters.toString());
    }

    private String projection() {
        String projection =
                PROJECTIONS.get(first("PROJECTION" + NAME, 1).orElse("").toLowerCase(Locale.ROOT));
        // Of these two, only the Swiss and Hungarian form and the east-north form are implemented.
        if (projection == null
                || (projection.equals("somerc")
                        && first("\"azimuth\"\\s*,\\s*(90)(\\.0*)?]", 1).isEmpty())
                || (projection.equals("krovak") && first("(east.north)", 1).isEmpty())) {
            throw unknown("the projection");
        }
        return projection;
    }

    /** An old datum lies up to hundreds of metres from WGS84, so one whose shift is not known is refused. */
    private String datum() {
        double radiusM =
                first("SPHEROID" + NAME + NUMBER, 2).map(Double::valueOf).orElseThrow(() -> unknown("the ellipsoid"));
        double inverseFlattening = first("SPHEROID" + NAME + NUMBER + NUMBER, 3)
                .map(Double::valueOf)
                .orElseThrow(() -> unknown("the ellipsoid"));
        // Proj4J misreads +rf, so it is given the polar radius. A sphere's inverse flattening is written as 0.
        double polarM =
                within(radiusM, 6e6, 7e6) * (inverseFlattening == 0 ? 1 : 1 - 1 / within(inverseFlattening, 100, 1e9));
        Optional<String> shifted = first("TOWGS84\\[([-+\\d.,\\seE]+)]", 1)
                .map(shift -> "+a=" + radiusM + " +b=" + polarM + " +towgs84=" + shifts(shift))
                .or(() -> first("DATUM" + NAME, 1).flatMap(Datums::parameters));
        if (shifted.isEmpty() && Math.abs(radiusM - 6_378_137) > 1) {
            throw unknown("the datum");
        }
        return shifted.orElse("+datum=WGS84");
    }

    private String shifts(String list) {
        return Arrays.stream(list.split(",", -1))
                .map(shift -> String.valueOf(within(Double.parseDouble(shift), -10_000, 10_000)))
                .collect(Collectors.joining(","));
    }

    /** Proj4J takes turns off an angle one at a time, which for an absurd number never ends. */
    private double within(double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw unknown("a number");
        }
        return value;
    }

    private Optional<String> first(String pattern, int group) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .results()
                .findFirst()
                .map(match -> match.group(group));
    }

    private UnknownCrsException unknown(String part) {
        return UnknownCrsException.because(
                "Roost does not know " + part + " of the .prj file's system, " + NumberText.quote(name));
    }

    private static Map<String, String> pairs(String list) {
        return Arrays.stream(list.split("\\s+"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
