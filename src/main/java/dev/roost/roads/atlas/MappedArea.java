package dev.roost.roads.atlas;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * One piece of mapped land.
 *
 * @param osmId such as {@code w123}; the pieces of one relation share it
 * @param name empty if the map gives none
 * @param outline valid, in longitude and latitude
 */
public record MappedArea(AreaKind kind, String osmId, String name, Polygon outline) {
    static MappedArea decode(AreaKind kind, byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            return new MappedArea(kind, in.readUTF(), in.readUTF(), (Polygon)
                    new WKBReader(Feature.GEOMETRY).read(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ParseException e) {
            throw new IllegalStateException("the store of mapped areas is damaged", e);
        }
    }

    byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(osmId);
        out.writeUTF(name);
        out.write(new WKBWriter().write(outline));
        return bytes.toByteArray();
    }
}
