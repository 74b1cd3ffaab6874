package dev.roost.web.history;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.export.Csv;
import dev.roost.missions.filter.MissionFilter;
import dev.roost.missions.history.Listing;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every match of a search as a file. It is read a batch at a time, so it takes little memory, and a slow client holds
 * no database connection.
 */
final class Download<T extends Record & Listing.Row> {
    private static final int ROWS_PER_BATCH = 5000;
    private static final List<String> NOT_CELLS = List.of("at", "bounds", "photos");

    private interface BatchWriter<T> {
        void write(List<T> rows) throws IOException;
    }

    private final Listing<T> listing;
    private final MissionFilter filter;
    private final ObjectMapper mapper;
    private final List<String> fields;
    private final List<T> firstBatch;

    /** Searches at once, while a failure can still be answered with a status. */
    Download(Listing<T> listing, Class<T> type, MissionFilter filter, ObjectMapper mapper) {
        this.listing = listing;
        this.filter = filter;
        this.mapper = mapper;
        fields = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .filter(name -> !NOT_CELLS.contains(name))
                .toList();
        firstBatch = listing.first(filter, null, ROWS_PER_BATCH);
    }

    StreamingOutput csv() {
        Csv csv =
                new Csv(Stream.concat(fields.stream(), Stream.of("lon", "lat")).toList());
        return out -> forEachBatch(rows -> {
            rows.forEach(row -> csv.row(cells(row)));
            csv.drainTo(out);
        });
    }

    StreamingOutput geoJson() {
        return out -> {
            JsonGenerator json = mapper.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            forEachBatch(rows -> {
                for (T row : rows) {
                    json.writeTree(feature(row));
                }
            });
            // Closed only on success, so that a file cut short is not valid JSON.
            json.writeEndArray();
            json.writeEndObject();
            json.flush();
        };
    }

    private void forEachBatch(BatchWriter<T> writer) throws IOException {
        List<T> batch = firstBatch;
        writer.write(batch);
        while (batch.size() == ROWS_PER_BATCH) {
            batch = listing.first(filter, batch.get(ROWS_PER_BATCH - 1).cursor(), ROWS_PER_BATCH);
            writer.write(batch);
        }
    }

    private ObjectNode feature(T row) {
        ObjectNode properties = mapper.valueToTree(row);
        ObjectNode feature = mapper.createObjectNode().put("type", "Feature").putNull("geometry");
        if (row.at() != null) {
            feature.putObject("geometry").put("type", "Point").set("coordinates", properties.get("at"));
        }
        return feature.set("properties", properties.retain(fields));
    }

    private List<@Nullable Object> cells(T row) {
        JsonNode json = mapper.valueToTree(row);
        return Stream.concat(fields.stream().map(json::path), Stream.of(json.at("/at/0"), json.at("/at/1")))
                .<@Nullable Object>map(Download::cell)
                .toList();
    }

    private static @Nullable Object cell(JsonNode value) {
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isNull() ? null : value.asText();
    }
}
