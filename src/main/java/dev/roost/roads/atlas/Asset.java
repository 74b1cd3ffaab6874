package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderNode;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tower, pole, mast or turbine, with the tags that an inspector can use. */
@SuppressWarnings("EnumOrdinal") // Atlas.FORMAT stands for the order of the kinds.
record Asset(long osmId, AssetKind kind, Position at, Map<String, String> tags) {
    private static final List<String> USEFUL_TAGS = List.of(
            "name",
            "ref",
            "operator",
            "height",
            "ele",
            "voltage",
            "design",
            "structure",
            "material",
            "line_attachment",
            "tower:type",
            "manufacturer",
            "model",
            "rotor:diameter",
            "generator:output:electricity",
            "start_date");

    static Asset of(ReaderNode node, AssetKind kind) {
        Map<String, String> tags = new LinkedHashMap<>();
        USEFUL_TAGS.forEach(key -> tags.put(key, Tags.text(node, key)));
        tags.values().removeIf(String::isEmpty);
        Position at = new Position(Math.rint(node.getLon() * 1e7) / 1e7, Math.rint(node.getLat() * 1e7) / 1e7);
        return new Asset(node.getId(), kind, at, tags);
    }

    static Asset decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Map<String, String> tags = new LinkedHashMap<>();
            for (int count = in.readByte(); count > 0; count--) {
                tags.put(in.readUTF(), in.readUTF());
            }
            return new Asset(
                    in.readLong(),
                    AssetKind.values()[in.readByte()],
                    new Position(in.readDouble(), in.readDouble()),
                    tags);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeByte(tags.size());
        for (Map.Entry<String, String> tag : tags.entrySet()) {
            out.writeUTF(tag.getKey());
            out.writeUTF(tag.getValue());
        }
        out.writeLong(osmId);
        out.writeByte(kind.ordinal());
        out.writeDouble(at.x());
        out.writeDouble(at.y());
        return bytes.toByteArray();
    }

    TaskDraft toDraft() {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("kind", kind.label());
        attributes.putAll(tags);
        return new TaskDraft("n" + osmId, at, null, false, attributes);
    }
}
