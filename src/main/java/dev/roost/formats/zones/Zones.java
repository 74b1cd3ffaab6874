package dev.roost.formats.zones;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.formats.zones.Notes.Note;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.ZoneAbove;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Sorts a file's features into the zones that bar a flight, those above it, and those left out. */
final class Zones {
    private static final int ZONE_BYTES = 400;
    private static final int VERTEX_BYTES = 48;
    private static final int SIMPLIFIED_VERTICES = 5000;
    /** How far round a mission a mask is kept, since planning cannot take a zone that circles the Earth. */
    private static final double MASK_DEG = 5;

    private final ZoneOptions options;
    private final ZoneOptions.@Nullable Mission mission;
    private final @Nullable SourceCrs given;
    private final ReadingBudget budget;
    private final ZoneNames names;
    /** Why an outline that is here is not added again. */
    private final Map<List<List<Position>>, Note> known = new HashMap<>();

    private final List<NoFlyZone> zones = new ArrayList<>();
    private final List<ZoneAbove> above = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Notes doubts = new Notes();
    private final Notes leftOut = new Notes();
    private final Notes assumed = new Notes();
    private final Notes far = new Notes();
    private long keptBytes;
    private int outlines;
    private int near;
    private int nearIfSwapped;
    private int expired;
    private int faults;
    private boolean needsGround;

    Zones(ZoneOptions options, Set<String> takenNames, ReadingBudget budget) {
        this.options = options;
        this.budget = budget;
        mission = options.mission();
        given = options.crs() == null || options.crs().isBlank() ? null : SourceCrs.named(options.crs());
        Set<String> taken = new HashSet<>(takenNames);
        if (mission != null) {
            for (NoFlyZone zone : mission.zones()) {
                taken.add(zone.id());
                if (zone.marginM() == mission.marginM()) {
                    known.put(zone.polygon(), Note.of("already in the mission"));
                }
            }
        }
        names = new ZoneNames(taken);
    }

    void add(String layerName, Layer layer, ReadingBudget room) {
        SourceCrs crs = layer.crs(given);
        if (!options.swap()) {
            Doubts.about(layerName, layer, crs).ifPresent(warnings::add);
        }
        for (Feature feature : layer.features()) {
            Fields fields = new Fields(feature.fields());
            String name = fields.name();
            String place =
                    feature.where() + (name.isEmpty() || feature.where().endsWith(")") ? "" : " (\"" + name + "\")");
            ReadingBudget scratch = room.scratch();
            long before = keptBytes;
            try {
                add(
                        new Outlines(
                                feature.shapes(), fields, crs, options.swap(), count -> scratch.spend(bytes(count))),
                        fields,
                        (layerName.isEmpty() ? "" : layerName + ", ") + place);
            } catch (BadInputException e) {
                // Past a limit the whole file is refused: left out, the zone would be flown through.
                throw e.at(place);
            }
            room.spend(keptBytes - before);
            budget.spend(keptBytes - before);
        }
    }

    private static long bytes(int vertices) {
        return ZONE_BYTES + (long) VERTEX_BYTES * vertices;
    }

    private void add(Outlines shapes, Fields fields, String place) {
        shapes.faults.forEach(fault -> fail(place, fault));
        outlines += shapes.found.size();
        List<Outline> nearby =
                shapes.found.stream().filter(outline -> isNear(outline, place)).toList();
        if (nearby.isEmpty()) {
            return;
        }
        near += nearby.size();
        Terms terms = new Terms(fields);
        Optional<Note> exemption = terms.exemption(options.now());
        if (exemption.isPresent()) {
            nearby.forEach(outline -> leftOut.add(place, exemption.get()));
            expired += terms.hasPassed(options.now()) ? nearby.size() : 0;
            return;
        }
        String name = fields.name().isEmpty() ? "Zone" : fields.name();
        for (Outline outline : nearby) {
            Terms.Floor floor = terms.floor(box(outline), options.ceilingM(), options.ground());
            List<Note> notes = new ArrayList<>(terms.assumptions(floor));
            notes.addAll(shapes.assumed);
            for (Outline part : withinLimits(outline, place, notes)) {
                if (floor.aboveGroundM() >= options.ceilingM()) {
                    keepAbove(zone(name, part), floor, place);
                } else if (isNew(part, place)) {
                    NoFlyZone zone = zone(names.free(name), part);
                    zones.add(zone);
                    notes.forEach(note -> assumed.add(zone.id(), note));
                    shapes.doubts.forEach(doubt -> doubts.add(zone.id(), doubt));
                    needsGround |= floor.needsGround();
                }
            }
        }
    }

    private void fail(String place, String fault) {
        faults++;
        leftOut.add(place, Note.fault(fault));
    }

    private boolean isNear(Outline outline, String place) {
        if (mission == null) {
            return true;
        }
        Envelope area = mission.area();
        if (outline.box(area.centre().x).intersects(area)) {
            return true;
        }
        Envelope box = outline.box(0);
        nearIfSwapped +=
                new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()).intersects(area) ? 1 : 0;
        far.add(place, Note.of("too far from " + mission.areaName() + " to matter"));
        return false;
    }

    /** Of the part that matters. */
    private Envelope box(Outline outline) {
        return mission == null
                ? outline.box(0)
                : outline.box(mission.area().centre().x).intersection(mission.area());
    }

    private List<Outline> withinLimits(Outline outline, String place, List<Note> notes) {
        boolean isHuge = outline.vertices() > Limit.ZONE_VERTICES.most();
        if (!isHuge && !outline.isWorldWide()) {
            ScenarioLimits.requireOutline(outline.rings());
            if (Antimeridian.cutArea(outline.rings()).isEmpty()) {
                fail(place, Outlines.NOTHING_ENCLOSED);
                return List.of();
            }
            return List.of(outline);
        }
        Envelope window = mission == null ? null : new Envelope(mission.area());
        if (outline.isWorldWide()) {
            notes.add(Note.of("a mask that bars all the world but its holes"
                    + (window == null ? "" : "; kept for " + Math.round(MASK_DEG) + "° round the mission")));
            if (window != null) {
                window.expandBy(MASK_DEG);
            }
        }
        Outwards.Simplified simple =
                Outwards.simplified(outline, window, isHuge ? SIMPLIFIED_VERTICES : Limit.ZONE_VERTICES.most());
        if (simple.grownM() > 0) {
            notes.add(simple.note());
        }
        if (isHuge && window != null && !window.covers(outline.box(window.centre().x))) {
            notes.add(Note.of("a huge outline; only the part near the mission is kept"));
        }
        if (simple.parts().isEmpty()) {
            leftOut.add(place, Note.of("no part of it is near enough to matter"));
        }
        return simple.parts();
    }

    private boolean isNew(Outline outline, String place) {
        Note repeated = mission == null
                ? null
                : known.putIfAbsent(outline.rings(), Note.of("the outline of an earlier zone again"));
        if (repeated != null) {
            leftOut.add(place, repeated);
        }
        return repeated == null;
    }

    private void keepAbove(NoFlyZone zone, Terms.Floor floor, String place) {
        above.add(new ZoneAbove(zone, floor.aboveGroundM()));
        String ceiling = "the ceiling of " + Notes.metres(options.ceilingM());
        leftOut.add(
                place,
                new Note(
                        "its floor, " + floor.text() + ", is at or above " + ceiling,
                        "their floors are at or above " + ceiling,
                        floor.text()));
    }

    private NoFlyZone zone(String id, Outline outline) {
        keptBytes += bytes(outline.vertices());
        return new NoFlyZone(id, outline.rings(), mission == null ? NoFlyZone.DEFAULT_MARGIN_M : mission.marginM());
    }

    /** Refuses a file in which nothing was an outline. */
    ZoneImport toImport(ZoneDocuments documents) {
        if (outlines == 0 || (faults > 0 && near == outlines && zones.isEmpty() && leftOut.count() == faults)) {
            throw new BadInputException("it holds no zones"
                    + Stream.of(leftOut.sentences(), documents.unread)
                            .flatMap(List::stream)
                            .findFirst()
                            .map(first -> "; " + first)
                            .orElse(""));
        }
        boolean looksSwapped = nearIfSwapped > near;
        List<String> doubtful = new ArrayList<>(documents.warnings);
        if (looksSwapped) {
            doubtful.add("Latitude and longitude look swapped: the other way round, " + Notes.counted(nearIfSwapped)
                    + " would lie near the mission.");
        }
        if (expired > 0 && expired == near) {
            doubtful.add("The dates of all its zones have passed: the file may be out of date.");
        }
        if (faults > 0) {
            doubtful.add(faults + " of its shapes gave no zone, and will not be flown round.");
        }
        doubtful.addAll(warnings);
        doubtful.addAll(doubts.sentences());
        List<NoFlyZone> barring = zones;
        List<ZoneAbove> aside = above;
        if (mission != null) {
            barring = VertexShare.fitted(zones, mission.zones(), names, assumed);
            aside = VertexShare.fitted(above);
        }
        List<String> rest = Stream.of(far.counts(), documents.unread, leftOut.sentences())
                .flatMap(List::stream)
                .toList();
        return new ZoneImport(
                String.join(", ", documents.kinds),
                barring,
                aside,
                doubtful,
                rest,
                assumed.sentences(),
                looksSwapped,
                needsGround);
    }
}
