package dev.roost.fuzz;

import static dev.roost.fuzz.Samples.utf8;

import dev.roost.check.PlanChecker;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.PlanWriter;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.export.ExportFormat;
import dev.roost.formats.export.ExportOptions;
import dev.roost.formats.export.Exports;
import dev.roost.formats.export.Part;
import dev.roost.formats.photos.Photo;
import dev.roost.formats.photos.PhotoReader;
import dev.roost.formats.photos.Thumbnails;
import dev.roost.formats.photos.matching.PhotoMatcher;
import dev.roost.formats.tasks.TaskFiles;
import dev.roost.formats.terrain.HgtFiles;
import dev.roost.formats.zones.HighestGround;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.formats.zones.ZoneOptions;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.geo.terrain.Terrain;
import dev.roost.missions.filter.Area;
import dev.roost.missions.filter.Cursor;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.Regions;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.locationtech.jts.geom.Envelope;

/** Each reader, with what is done next to whatever it accepts. */
enum Target {
    SCENARIO,
    PLAN,
    TABLE,
    MAP_FILE,
    ZIP,
    SHAPEFILE,
    WORKBOOK,
    XLS,
    ODS,
    GEOPACKAGE,
    MISSION,
    GRID_TABLE,
    GEOTIFF,
    PRJ,
    ZONES,
    OPEN_AIR,
    TERRAIN,
    PHOTO,
    FLIGHT_LOG,
    MAVLINK,
    OSM_XML,
    OSM_PBF,
    AREA,
    CURSOR;

    private static final Scenario SOUND = ScenarioReader.read(utf8(Samples.SCENARIO));

    List<byte[]> samples() throws IOException {
        return switch (this) {
            case SCENARIO -> texts(Samples.SCENARIO, Samples.SCENARIO.replace("wgs84", "plane"));
            case PLAN -> List.of(Json.bytes(PlanWriter.toJson(plan(SOUND))));
            case TABLE -> texts(Samples.TABLES.toArray(String[]::new));
            case MAP_FILE -> texts(Samples.GEOJSON, Samples.KML, Samples.GPX, Samples.ESRI_JSON);
            case ZIP -> List.of(Zips.of(Map.of("a.kmz", Zips.of(Map.of("é.kml", utf8(Samples.KML))))));
            case SHAPEFILE -> List.of(Samples.shapefile());
            case WORKBOOK -> texts(Samples.WORKBOOK);
            case XLS -> List.of(Samples.xls());
            case ODS -> texts(Samples.ODS);
            case GEOPACKAGE -> files("gis/shapes.gpkg");
            case MISSION ->
                files("task-cases/mission.plan", "task-cases/mission.waypoints", "task-cases/towers.geojsonl");
            case GRID_TABLE ->
                files(
                        "task-cases/mgrs.csv",
                        "task-cases/osgb-gridref.csv",
                        "task-cases/utm-zone-per-row.csv",
                        "task-cases/dms-two-row-header.csv",
                        "task-cases/ddmmss.csv",
                        "task-cases/wkt.csv");
            case GEOTIFF -> files("terrain/terrain.tif", "terrain/grid-int-strips.tif", "terrain/grid-own-system.tif");
            case PRJ ->
                texts(Samples.PRJ, Samples.PRJ.replace("Transverse_Mercator", "Lambert_Conformal_Conic"), "EPSG:25831");
            case ZONES -> texts(Samples.GEOJSON, Samples.ED_269, Samples.KML, Samples.ZONE_FIELDS);
            case OPEN_AIR -> texts(Samples.OPEN_AIR);
            case TERRAIN -> List.of(Zips.of(Map.of("N42E001.hgt", new byte[2 * 1201 * 1201])));
            case PHOTO -> {
                Jpeg jpeg = Jpeg.dji(new Viewpoint(new Position(1.53, 42.5), 90, -45), 60);
                jpeg.thumbnail(null).showing(Jpeg.picture(8, 8, 1));
                yield List.of(jpeg.bytes(), jpeg.tiff());
            }
            case FLIGHT_LOG -> LogSamples.logs();
            case MAVLINK -> List.of(LogSamples.payloads());
            case OSM_XML -> texts(Samples.OSM);
            case OSM_PBF -> List.of(Samples.osmBlock(), Samples.pbf(Samples.osmBlock()));
            case AREA -> texts("[[170, 10], [-170.5, 12], [-175, 80], [178, -3]]");
            case CURSOR -> texts(new Cursor(Instant.EPOCH, new UUID(1, 2), "t").text());
        };
    }

    /** Returns whether the input was accepted. Any exception but a refusal is a fault. */
    boolean accepts(byte[] input) throws IOException {
        try {
            read(input);
            return true;
        } catch (BadInputException refusal) {
            return false;
        }
    }

    private void read(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.UTF_8);
        switch (this) {
            case SCENARIO -> {
                Scenario scenario = ScenarioReader.read(input);
                export(scenario, plan(scenario));
            }
            case PLAN -> {
                Plan plan = PlanReader.read(input);
                PlanChecker.violations(SOUND, plan, PlanChecker.Scope.FLOWN);
                export(SOUND, plan);
            }
            case TABLE, MAP_FILE, ZIP, XLS, GEOPACKAGE, MISSION, GRID_TABLE -> TaskFiles.read("f", input, null);
            case ODS -> TaskFiles.read("f", Samples.zip(Samples.ODS_PARTS, input), null);
            case SHAPEFILE -> TaskFiles.read("f", Samples.zip(Samples.SHAPEFILE_PARTS, input), null);
            case WORKBOOK -> TaskFiles.read("f", Samples.zip(Samples.WORKBOOK_PARTS, input), null);
            case PRJ -> TaskFiles.read("f", utf8("x,y\n400000,4700000\n-9e8,9e8\n1,2"), text);
            case ZONES, OPEN_AIR -> zones(input);
            case TERRAIN, GEOTIFF -> inFolder(folder -> HgtFiles.add(folder, "N42E001.hgt", input));
            case PHOTO -> photo(input);
            case FLIGHT_LOG -> LogSamples.read(input);
            case MAVLINK -> LogSamples.read(LogSamples.framed(input));
            case OSM_XML -> region(input);
            case OSM_PBF -> region(text.startsWith("\0") ? input : Samples.pbf(input));
            case AREA -> areas(Json.parse(input).list(corner -> corner.position()));
            default -> Cursor.parse(text);
        }
    }

    private static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(Samples::utf8).toList();
    }

    private static List<byte[]> files(String... names) throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (String name : names) {
            files.add(Files.readAllBytes(Path.of("src/test/resources", name)));
        }
        return files;
    }

    private static Plan plan(Scenario scenario) {
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(Strategy.ROOST, 1, Budget.iterations(100)));
    }

    private static void export(Scenario scenario, Plan plan) {
        for (ExportFormat format : ExportFormat.values()) {
            try {
                Exports.of(scenario, plan, new Part(null, null), format, ExportOptions.DEFAULT);
            } catch (BadInputException notInThisFormat) {
                continue;
            }
        }
    }

    private static void photo(byte[] file) throws IOException {
        Photo photo = PhotoReader.read("f", new ByteArrayInputStream(file)).photo();
        new PhotoMatcher(SOUND).match(List.of(photo, photo));
        inFolder(folder -> Thumbnails.of(Files.write(folder.resolve("photo"), file)));
    }

    private static void zones(byte[] file) {
        HighestGround ground = new HighestGround(Terrain.UNKNOWN, null, null);
        ZoneOptions.Mission mission = new ZoneOptions.Mission(new Envelope(1, 2, 42, 43), "here", List.of(), 20);
        Instant now = Instant.parse("2026-01-01T00:00:00Z");
        ZoneFiles.read("f", file, new ZoneOptions(null, false, 120, ground, now, mission));
        Json.bytes(ZoneFiles.read("f", file, new ZoneOptions(null, false, 120, ground, now, null))
                .toGeoJson());
    }

    private static void areas(List<Position> corners) {
        Area.polygon(corners);
        Area.circle(corners.get(0), 1e5 * Math.abs(corners.get(1).x()));
    }

    private static void region(byte[] file) throws IOException {
        inFolder(folder -> new Regions(folder.resolve("regions"))
                .add("a", Files.write(folder.resolve("upload"), file), progress -> {})
                .network()
                .close());
    }

    private interface FolderWork {
        void in(Path folder) throws IOException;
    }

    private static void inFolder(FolderWork work) throws IOException {
        Path folder = Files.createTempDirectory("roost-fuzz");
        try {
            work.in(folder);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
