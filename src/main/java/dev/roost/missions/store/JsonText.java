package dev.roost.missions.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.roost.formats.JsonValue;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.util.List;

/**
 * Values in JSON columns. A record needs one of the {@link StoredForms}, unless it belongs to {@code missions}: those
 * are answers of the API, kept as they were given, whose keys are promised already.
 */
public final class JsonText {
    /** An answer is its components: a method such as {@code isDone} adds nothing to it. */
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .registerModule(forms());

    private JsonText() {}

    public static String of(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(value.getClass() + " cannot be stored: " + e.getOriginalMessage(), e);
        }
    }

    public static <T> T read(String text, TypeReference<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException | BadInputException e) {
            throw new IllegalStateException("The stored JSON is not a " + type.getType(), e);
        }
    }

    private static SimpleModule forms() {
        SimpleModule module = new SimpleModule().setSerializerModifier(new ReflectionGuard());
        StoredForms.ALL.forEach(form -> add(form, module));
        return module;
    }

    private static <T> void add(StoredForms.Form<T> form, SimpleModule module) {
        module.addSerializer(form.type(), new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                form.writer().apply(value).serialize(out, provider);
            }
        });
        module.addDeserializer(form.type(), new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return form.reader().apply(JsonValue.root(withPositionsAsPairs(context.readTree(in))));
            }
        });
    }

    /** Release 1.0.0 wrote a position as an object with an x and a y. */
    private static JsonNode withPositionsAsPairs(JsonNode json) {
        if (json instanceof ObjectNode object) {
            if (object.size() == 2
                    && object.path("x").isNumber()
                    && object.path("y").isNumber()) {
                return object.arrayNode().add(object.get("x")).add(object.get("y"));
            }
            object.properties().forEach(field -> field.setValue(withPositionsAsPairs(field.getValue())));
        } else if (json instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, withPositionsAsPairs(array.get(i)));
            }
        }
        return json;
    }

    private static final class ReflectionGuard extends BeanSerializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            if (!bean.getBeanClass().getName().startsWith("dev.roost.missions.")) {
                throw new IllegalArgumentException(bean.getBeanClass().getName() + " needs a form in StoredForms");
            }
            return properties;
        }
    }
}
