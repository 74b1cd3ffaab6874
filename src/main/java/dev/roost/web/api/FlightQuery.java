package dev.roost.web.api;

import dev.roost.formats.export.Aircraft;
import dev.roost.formats.export.ExportFormat;
import dev.roost.formats.export.ExportOptions;
import dev.roost.formats.export.Part;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Fleet;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which of a plan's flights are wanted, at what heights and in what form. */
public class FlightQuery {
    @RestQuery
    public @Nullable String version;

    @RestQuery
    public @Nullable String stop;

    @RestQuery
    public @Nullable String sortie;

    @RestQuery
    public @Nullable String format;

    @RestQuery
    public @Nullable String clearanceM;

    @RestQuery
    public @Nullable String ceilingM;

    @RestQuery
    public @Nullable String aircraft;

    @RestQuery
    public @Nullable String launchAltitudeM;

    @Nullable
    Integer planVersion() {
        return number("version", version);
    }

    Part part() {
        return new Part(number("stop", stop), number("sortie", sortie));
    }

    Optional<ExportFormat> namedFormat() {
        return Inputs.optional("format", format, ExportFormat::named);
    }

    ExportFormat exportFormat() {
        return namedFormat().orElse(ExportFormat.QGC);
    }

    ExportOptions options(Fleet fleet, Terrain terrain) {
        return new ExportOptions(
                terrain,
                ExportOptions.limits(fleet, metres("clearanceM", clearanceM), metres("ceilingM", ceilingM)),
                Inputs.optional("aircraft", aircraft, Aircraft::named).orElse(ExportOptions.DEFAULT.aircraft()),
                metres("launchAltitudeM", launchAltitudeM));
    }

    private static @Nullable Double metres(String name, @Nullable String text) {
        return Inputs.optional(name, text, Inputs::number).orElse(null);
    }

    static @Nullable Integer number(String name, @Nullable String text) {
        return Inputs.optional(name, text, digits -> (int) Inputs.wholeNumber(digits, 1, Integer.MAX_VALUE))
                .orElse(null);
    }
}
