package dev.roost.web.api;

import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.formats.tasks.Columns;
import dev.roost.formats.tasks.TaskOptions;
import dev.roost.formats.tasks.TaskPreview;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A task file with what its sender says about it. The preview and the upload take the same form. */
public class TaskUpload {
    @RestForm
    public @Nullable FileUpload file;

    @RestForm
    public @Nullable String crs;

    @RestForm
    public @Nullable String sheet;

    @RestForm
    public @Nullable String encoding;

    @RestForm
    public @Nullable String columns;

    @RestForm
    public @Nullable String swap;

    @RestForm
    public @Nullable String skipFar;

    @RestForm
    public @Nullable String skipDuplicates;

    @RestForm
    public @Nullable String dwellS;

    byte[] content() {
        return Inputs.content(Inputs.required(file));
    }

    TaskReview review(byte[] content, Surroundings surroundings) {
        TaskPreview preview =
                TaskPreview.of(Inputs.required(file).fileName(), content, options(), surroundings.bounds());
        return new TaskReview(
                preview,
                surroundings.scenario().tasks(),
                Inputs.flag("skipFar", skipFar),
                Inputs.flag("skipDuplicates", skipDuplicates));
    }

    double defaultDwellS() {
        return Inputs.optional("dwellS", dwellS, Inputs::number).orElse(0.0);
    }

    /** Everything but the file, to tell a repeated request from another. */
    String choices() {
        return Arrays.asList(options(), skipFar, skipDuplicates, defaultDwellS())
                .toString();
    }

    private TaskOptions options() {
        return new TaskOptions(
                Inputs.optional("crs", crs, text -> text).orElse(null),
                sheet,
                Inputs.optional("encoding", encoding, text -> text).orElse(null),
                Inputs.optional("columns", columns, TaskUpload::columnsIn).orElse(Columns.UNCHOSEN),
                Inputs.flag("swap", swap));
    }

    private static Columns columnsIn(String text) {
        JsonValue json = Json.parse(text).object("x", "y", "id", "dwell", "urgent");
        return new Columns(
                json.get("x").ifPresent(JsonValue::text),
                json.get("y").ifPresent(JsonValue::text),
                json.get("id").ifPresent(JsonValue::text),
                json.get("dwell").ifPresent(JsonValue::text),
                json.get("urgent").ifPresent(JsonValue::text));
    }
}
