package dev.roost.missions.editing;

import dev.roost.execution.live.Figures;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.store.AirspaceStore;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Airspace;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import dev.roost.model.ZoneAbove;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes a mission's no-fly zones and its wind, in a draft or under way. */
@ApplicationScoped
public class AirspaceEdits {
    private static final int LONGEST_STEM = 190;

    private final MissionEditor editor;

    AirspaceEdits(MissionEditor editor) {
        this.editor = editor;
    }

    /** Returns the ids of the zones added. One that the mission has is left out, and a taken id is numbered. */
    public List<String> addZones(UUID id, List<NoFlyZone> zones) {
        return addZones(id, zones, List.of());
    }

    /** The same, and keeps aside the zones that start above the ceiling. */
    public List<String> addZones(UUID id, List<NoFlyZone> zones, List<ZoneAbove> above) {
        Limit.ZONES.require(zones.size());
        return editor.edit(id, change -> {
            List<String> added = add(change, zones);
            if (!above.isEmpty()) {
                keepAside(change, above);
                // The ceiling may have been raised while the file was read.
                barUnderCeiling(change);
            }
            return added;
        });
    }

    private static List<String> add(MissionChange change, List<NoFlyZone> zones) {
        Scenario old = ScenarioStore.loadWithoutTasks(change.mission());
        List<NoFlyZone> all = new ArrayList<>(old.airspace().noFly());
        Set<String> taken = all.stream().map(NoFlyZone::id).collect(Collectors.toSet());
        Set<Map.Entry<?, ?>> shapes = all.stream().map(AirspaceEdits::shapeOf).collect(Collectors.toSet());
        List<String> added = new ArrayList<>();
        for (NoFlyZone zone : zones) {
            if (shapes.add(shapeOf(zone))) {
                String name = freeName(zone.id(), taken);
                all.add(new NoFlyZone(name, zone.polygon(), zone.marginM()));
                added.add(name);
            }
        }
        if (!added.isEmpty()) {
            ScenarioLimits.requireZones(all);
            store(change, old, new Airspace(all, old.airspace().wind()));
            change.replan(describe(added) + " added", Map.of("zones", added));
        }
        return added;
    }

    private static void keepAside(MissionChange change, List<ZoneAbove> more) {
        change.requireOpen();
        List<ZoneAbove> old = AirspaceStore.above(change.mission());
        Map<Map.Entry<?, ?>, ZoneAbove> lowest = new LinkedHashMap<>();
        Stream.concat(old.stream(), more.stream())
                .forEach(
                        above -> lowest.merge(shapeOf(above.zone()), above, (a, b) -> b.floorM() < a.floorM() ? b : a));
        List<ZoneAbove> all = List.copyOf(lowest.values());
        if (!all.equals(old)) {
            ScenarioLimits.requireZonesAbove(all);
            AirspaceStore.replaceAbove(change.mission(), all);
            change.note("Zones above the ceiling kept aside", Map.of());
        }
    }

    /** Adds the zones that were kept aside and that the present ceiling reaches. */
    public static void barUnderCeiling(MissionChange change) {
        double ceilingM = change.mission().toFleet().ceilingM();
        List<ZoneAbove> all = AirspaceStore.above(change.mission());
        List<NoFlyZone> reached = all.stream()
                .filter(above -> above.bars(ceilingM))
                .map(ZoneAbove::zone)
                .toList();
        if (!reached.isEmpty()) {
            AirspaceStore.replaceAbove(
                    change.mission(),
                    all.stream().filter(above -> !above.bars(ceilingM)).toList());
            add(change, reached);
        }
    }

    public void removeZonesAbove(UUID id) {
        editor.summarise(id, change -> {
            change.requireOpen();
            List<ZoneAbove> above = AirspaceStore.above(change.mission());
            if (!above.isEmpty()) {
                AirspaceStore.replaceAbove(change.mission(), List.of());
                change.note(
                        "Zones above the ceiling removed",
                        Map.of("before", Json.array(above, each -> ScenarioWriter.zone(each.zone()))));
            }
        });
    }

    /** Returns the ids of those that were there. */
    public List<String> removeZones(UUID id, Set<String> ids) {
        return editor.edit(id, change -> {
            Scenario old = ScenarioStore.loadWithoutTasks(change.mission());
            List<NoFlyZone> zones = old.airspace().noFly();
            List<NoFlyZone> gone =
                    zones.stream().filter(zone -> ids.contains(zone.id())).toList();
            List<NoFlyZone> kept =
                    zones.stream().filter(zone -> !ids.contains(zone.id())).toList();
            List<String> removed = gone.stream().map(NoFlyZone::id).toList();
            if (!removed.isEmpty()) {
                store(change, old, new Airspace(kept, old.airspace().wind()));
                change.replan(describe(removed) + " removed", Map.of("before", Json.array(gone, ScenarioWriter::zone)));
            }
            return removed;
        });
    }

    public MissionSummary setWind(UUID id, Wind wind) {
        return editor.summarise(id, change -> {
            Scenario old = ScenarioStore.loadWithoutTasks(change.mission());
            Wind before = old.airspace().wind();
            if (!wind.equals(before)) {
                store(change, old, new Airspace(old.airspace().noFly(), wind));
                change.replan(describe(wind), Map.of("before", ScenarioWriter.wind(before)));
            }
        });
    }

    /** Sorties already launched keep the air that they were planned in, so that the past stays as it was flown. */
    private static void store(MissionChange change, Scenario old, Airspace airspace) {
        change.requireOpen();
        // A scenario refuses a wind that its drones cannot beat, and a corner that is not on its surface.
        AirspaceStore.replace(
                change.mission(), old.airspace(), old.withAirspace(airspace).airspace());
        RunEntity.of(change.mission())
                .ifPresent(run -> run.use(run.circumstances().replacing(Figures.of(old), run.nowS())));
    }

    private static Map.Entry<?, ?> shapeOf(NoFlyZone zone) {
        return Map.entry(zone.polygon(), zone.marginM());
    }

    private static String freeName(String wanted, Set<String> taken) {
        String name = wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = (wanted.length() > LONGEST_STEM ? "Zone" : wanted) + " (" + copy + ")";
        }
        return name;
    }

    private static String describe(List<String> zones) {
        return zones.size() == 1 ? "No-fly zone “" + zones.get(0) + "”" : zones.size() + " no-fly zones";
    }

    private static String describe(Wind wind) {
        return wind.isCalm()
                ? "Wind set to calm"
                : "Wind set to " + Json.number(wind.speedMps()) + " m/s from " + Json.number(wind.fromDeg()) + "°";
    }
}
