package dev.roost.web.api;

import dev.roost.formats.export.Aircraft;
import dev.roost.formats.export.ExportFormat;
import dev.roost.formats.export.ExportOptions;
import dev.roost.formats.export.Part;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.Terrain;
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

    @Nullable
    Integer planVersion() {
        return number("version", version);
    }

    Part part() {
        return new Part(number("stop", stop), number("sortie", sortie));
    }

    ExportFormat exportFormat() {
        return Inputs.optional("format", format, ExportFormat::named).orElse(ExportFormat.QGC);
    }

    ExportOptions options(Terrain terrain) {
        HeightLimits limits = new HeightLimits(
                Inputs.optional("clearanceM", clearanceM, Inputs::number).orElse(HeightLimits.DEFAULT.clearanceM()),
                Inputs.optional("ceilingM", ceilingM, Inputs::number).orElse(HeightLimits.DEFAULT.ceilingM()));
        return new ExportOptions(
                terrain,
                limits,
                Inputs.optional("aircraft", aircraft, Aircraft::named).orElse(ExportOptions.DEFAULT.aircraft()));
    }

    static @Nullable Integer number(String name, @Nullable String text) {
        return Inputs.optional(name, text, digits -> (int) Inputs.wholeNumber(digits, 1, Integer.MAX_VALUE))
                .orElse(null);
    }
}
