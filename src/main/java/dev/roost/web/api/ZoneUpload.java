package dev.roost.web.api;

import dev.roost.formats.zones.HighestGround;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.formats.zones.ZoneImport;
import dev.roost.formats.zones.ZoneOptions;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Scenario;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A zone file with what its sender says about it. The preview and the upload take the same form. */
public class ZoneUpload {
    private static final String NARROWED =
            "The region has more zones than a mission holds, so only those near its present"
                    + " tasks and places are taken. Import the file again after adding tasks elsewhere.";

    @RestForm
    public @Nullable FileUpload file;

    @RestForm
    public @Nullable String crs;

    @RestForm
    public @Nullable String marginM;

    @RestForm
    public @Nullable String swap;

    @RestForm
    public @Nullable String groundM;

    /** The zones near the region; or, where those are more than a mission holds, the ones near its own places. */
    ZoneImport read(Surroundings surroundings, Terrain terrain) {
        FileUpload upload = Inputs.required(file);
        return read(upload.fileName(), Inputs.content(upload), surroundings, terrain);
    }

    ZoneImport read(String name, byte[] content, Surroundings surroundings, Terrain terrain) {
        Scenario scenario = surroundings.scenario();
        ZoneImport wide = ZoneFiles.read(name, content, options(surroundings, "the region", terrain));
        try {
            return withinLimits(wide, scenario);
        } catch (BadInputException tooMany) {
            ZoneImport narrow = ZoneFiles.read(
                    name, content, options(new Surroundings(scenario, null), "the mission's tasks", terrain));
            return withinLimits(narrow, scenario).withWarning(NARROWED);
        }
    }

    private ZoneOptions options(Surroundings around, String areaName, Terrain terrain) {
        Scenario scenario = around.scenario();
        double margin = NoFlyZone.requireMargin(
                Inputs.optional("marginM", marginM, Inputs::number).orElse(NoFlyZone.DEFAULT_MARGIN_M));
        return new ZoneOptions(
                crs,
                Inputs.flag("swap", swap),
                scenario.fleet().ceilingM(),
                new HighestGround(
                        terrain,
                        around.flown(),
                        Inputs.optional("groundM", groundM, Inputs::number).orElse(null)),
                Instant.now(),
                new ZoneOptions.Mission(
                        around.near(margin), areaName, scenario.airspace().noFly(), margin));
    }

    private static ZoneImport withinLimits(ZoneImport read, Scenario scenario) {
        List<NoFlyZone> all = Stream.concat(scenario.airspace().noFly().stream(), read.zones().stream())
                .toList();
        ScenarioLimits.requireZones(all);
        ScenarioLimits.requireZonesAbove(read.above());
        return read;
    }
}
