package dev.roost.formats.zones;

import dev.roost.formats.zones.Height.Datum;
import dev.roost.formats.zones.Notes.Note;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Whom, when and at what heights a feature bars. Only what is certain frees a flight from it. */
final class Terms {
    /** The key under which a reader says that it took a radius so. */
    static final String RADIUS_IN_DOUBT = "roostradius";

    static final Note RADIUS_BESIDE_FEET = new Note(
            "its heights are in feet; its radius is taken in metres, the larger reading",
            "their heights are in feet; their radii are taken in metres, the larger reading",
            "");

    private static final Set<String> INFORMATION = Set.of("FIR", "UIR", "FIS", "ACCSEC");
    private static final Pattern OTHER_LIMIT =
            Pattern.compile("lower.*|upper.*|(min|max)(imum)?(alt|height).*|(alt|height)(min|max).*|valid.*|limite");

    /**
     * Where a floor lies.
     *
     * @param aboveGroundM the least that is certain
     * @param doubt why no more is
     * @param needsGround whether the ground's height would settle that
     */
    record Floor(String text, double aboveGroundM, @Nullable Note doubt, boolean needsGround) {}

    private final Fields fields;
    private final String restriction;
    private final Dates dates;
    private final Optional<Height> floor;
    private final Optional<Height> top;

    Terms(Fields fields) {
        this.fields = fields;
        restriction = Fields.plain(fields.first("restriction", "restrictio", "type"));
        dates = Dates.of(fields);
        floor = Height.floor(fields);
        top = Height.top(fields);
    }

    boolean hasPassed(Instant now) {
        return dates.havePassed(now);
    }

    /** Why it bars no flight at any height. */
    Optional<Note> exemption(Instant now) {
        if (restriction.equals("norestriction") || INFORMATION.contains(fields.first("type"))) {
            return Optional.of(new Note("it restricts nothing", "they restrict nothing", ""));
        }
        return hasPassed(now)
                ? Optional.of(
                        new Note("its dates have passed: " + dates.text(), "their dates have passed", dates.text()))
                : Optional.empty();
    }

    Floor floor(Envelope box, double ceilingM, HighestGround ground) {
        if (floor.isEmpty()) {
            return new Floor("", 0, null, false);
        }
        Height height = floor.get();
        if (height.datum() == Datum.NO_UNIT || height.datum() == Datum.UNREADABLE) {
            return doubted(
                    height, height.datum() == Datum.NO_UNIT ? "in no clear unit" : "of unclear reference", false);
        }
        if (top.filter(upper ->
                        upper.datum() == height.datum() && upper.metres() > 0 && upper.metres() < height.metres())
                .isPresent()) {
            return doubted(height, "higher than the upper limit", false);
        }
        if (height.datum() == Datum.GROUND || height.metres() < ceilingM) {
            return new Floor(height.text(), height.metres(), null, false);
        }
        // Of its two readings, a floor without a reference is the lower above the sea.
        double groundM = ground.boundM(box);
        if (height.metres() - groundM < ceilingM) {
            groundM = ground.knownM(box);
        }
        if (height.metres() - groundM >= ceilingM) {
            return new Floor(height.text(), height.metres() - Math.max(0, groundM), null, false);
        }
        boolean isUnknown = Double.isNaN(groundM);
        if (height.datum() == Datum.UNSTATED) {
            return doubted(height, "with no reference, so perhaps above sea level and near the ground", isUnknown);
        }
        return doubted(
                height,
                isUnknown
                        ? "above sea level, over ground whose height is not known"
                        : "above sea level, where the ground rises to within the ceiling of it",
                isUnknown);
    }

    private static Floor doubted(Height height, String why, boolean needsGround) {
        String outcome = why + "; taken at every height";
        Note doubt = new Note("its floor is " + height.text() + ", " + outcome, "a floor " + outcome, height.text());
        return new Floor(height.text(), 0, doubt, needsGround);
    }

    /** What narrows the zone in the file, and is not heeded. */
    List<Note> assumptions(Floor found) {
        List<Note> notes = new ArrayList<>();
        if (restriction.matches("reqauthori[sz]ation|conditional|uspace")) {
            String how = restriction.equals("conditional") ? "on conditions" : "with an authorisation";
            notes.add(Note.of("flying there is allowed " + how + "; taken as forbidden"));
        }
        if (fields.first("class").matches("[EFG]")) {
            notes.add(Note.of("airspace of class E, F or G, which may be open to drones; taken as forbidden"));
        }
        String heights = (floor.map(height -> "from " + height.text()).orElse("")
                        + top.map(height -> " up to " + height.text()).orElse(""))
                .strip();
        if (found.doubt() != null) {
            notes.add(found.doubt());
        } else if (top.isPresent()
                || floor.filter(height -> !height.isSurface()).isPresent()) {
            notes.add(applies(heights, "between set heights", "taken at every height"));
        }
        if (!dates.text().isEmpty()) {
            notes.add(applies(dates.text(), "at set times", "taken at all times"));
        }
        if (!fields.first(RADIUS_IN_DOUBT).isEmpty()) {
            notes.add(RADIUS_BESIDE_FEET);
        }
        String ever = "; taken at every height and at all times";
        fields.all().stream()
                .filter(field ->
                        OTHER_LIMIT.matcher(field.key()).matches() && !Height.reads(field) && !Dates.reads(field))
                .findFirst()
                .map(field ->
                        new Note(field.quoted() + ever, "a limit whose meaning is unclear" + ever, field.quoted()))
                .ifPresent(notes::add);
        return notes;
    }

    private static Note applies(String value, String kind, String outcome) {
        return new Note("applies " + value + "; " + outcome, "they apply " + kind + "; " + outcome, value);
    }
}
