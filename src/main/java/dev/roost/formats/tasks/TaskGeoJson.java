package dev.roost.formats.tasks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.model.TaskDraft;
import java.util.List;

/** Writes tasks as a GeoJSON FeatureCollection of points, which {@link TaskFiles} reads back. */
public final class TaskGeoJson {
    private TaskGeoJson() {}

    public static ObjectNode toJson(List<TaskDraft> tasks) {
        ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
        return collection.set("features", Json.array(tasks, TaskGeoJson::feature));
    }

    private static ObjectNode feature(TaskDraft task) {
        ObjectNode feature = Json.MAPPER.createObjectNode().put("type", "Feature");
        feature.putObject("geometry").put("type", "Point").set("coordinates", Json.position(task.at()));
        ObjectNode properties = feature.putObject("properties");
        if (task.id() != null) {
            properties.put("id", task.id());
        }
        if (task.dwellS() != null) {
            properties.set("dwellS", Json.number(task.dwellS()));
        }
        if (task.urgent()) {
            properties.put("urgent", true);
        }
        task.attributes().forEach(properties::put);
        return feature;
    }
}
