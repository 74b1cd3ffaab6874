package dev.roost.web.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Capture;
import dev.roost.model.Fleet;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Task;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.function.Function;

/** Prints the model's records in answers just as scenario files have them. */
@Singleton
class ModelJson implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(new SimpleModule()
                .addSerializer(Position.class, through(Json::position))
                .addSerializer(Fleet.class, through(ScenarioWriter::fleet))
                .addSerializer(Capture.class, through(ScenarioWriter::capture))
                .addSerializer(Task.class, through(ScenarioWriter::task))
                .addSerializer(Parking.class, through(ScenarioWriter::parking))
                .addSerializer(NoParking.class, through(ScenarioWriter::noParking)));
    }

    private static <T> JsonSerializer<T> through(Function<T, JsonNode> writer) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                writer.apply(value).serialize(out, provider);
            }
        };
    }
}
