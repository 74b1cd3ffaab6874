package dev.roost.testing;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.Position;
import dev.roost.model.Task;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;

/** Makes a photo's file, with the tags that a camera would write. */
public final class Jpeg {
    public static final LocalDateTime MORNING = LocalDateTime.of(2026, 5, 4, 9, 0);

    private static final byte[] PICTURE = picture(320, 240, 1);
    private static final byte[] THUMBNAIL = picture(160, 120, 2);

    private Position at;
    private String model = "M3E";
    private LocalDateTime takenAt = MORNING;
    private String xmp;
    private byte[] thumbnail = THUMBNAIL;
    private byte[] picture = PICTURE;
    private int rawBlocks;

    private record Tag(int id, int type, int count, byte[] value) {}

    /** Null for a camera without a receiver. */
    public static Jpeg at(Position at) {
        Jpeg jpeg = new Jpeg();
        jpeg.at = at;
        return jpeg;
    }

    public static Jpeg dji(Viewpoint view, double heightM) {
        return at(view.at())
                .xmp(
                        "drone-dji",
                        String.format(
                                Locale.ROOT,
                                "RelativeAltitude='%+.2f' GimbalYawDegree='%+.2f' GimbalPitchDegree='%+.2f'",
                                heightM,
                                Math.IEEEremainder(view.headingDeg(), 360),
                                view.pitchDeg()),
                        "");
    }

    /** One of a task's shots, from 60 m up. */
    public static byte[] shot(Task task, int shot, int second) {
        Viewpoint view = Viewpoint.of(task, task.capture().shots().get(shot), Surface.EARTH, 60);
        return dji(view, 60).after(second).bytes();
    }

    public static Position offset(Position from, double eastM, double northM) {
        return new LocalProjection(Surface.EARTH, from).toPosition(new Coordinate(eastM, northM));
    }

    /** The names of both attributes and elements are given without their prefix. */
    public Jpeg xmp(String prefix, String attributes, String elements) {
        xmp = """
                <x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>
                <rdf:Description rdf:about='' xmlns:%1$s='urn:%1$s/' %2$s>%3$s</rdf:Description></rdf:RDF></x:xmpmeta>""".formatted(
                        prefix,
                        attributes.replaceAll("(\\w+)=", prefix + ":$1="),
                        elements.replaceAll("<(/?)", "<$1" + prefix + ":"));
        return this;
    }

    public Jpeg model(String name) {
        model = name;
        return this;
    }

    public Jpeg after(int seconds) {
        takenAt = MORNING.plusSeconds(seconds);
        return this;
    }

    public Jpeg thumbnail(byte[] jpegOrNull) {
        thumbnail = jpegOrNull;
        return this;
    }

    public Jpeg showing(byte[] jpeg) {
        picture = jpeg;
        return this;
    }

    /** Blocks of 60,000 bytes between the EXIF and the XMP, as a thermal camera has. */
    public Jpeg rawBlocks(int count) {
        rawBlocks = count;
        return this;
    }

    public byte[] bytes() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(picture, 0, 2);
        block(file, 0xe1, "Exif\0\0", tiff());
        for (int i = 0; i < rawBlocks; i++) {
            block(file, i % 2 == 0 ? 0xe1 : 0xe3, "raw\0", new byte[60_000]);
        }
        if (xmp != null) {
            block(file, 0xe1, "http://ns.adobe.com/xap/1.0/\0", xmp.getBytes(StandardCharsets.UTF_8));
        }
        file.write(picture, 2, picture.length - 2);
        return file.toByteArray();
    }

    /** The EXIF alone, which is laid out as the start of a TIFF or a DNG is. */
    public byte[] tiff() {
        ByteBuffer tiff = ByteBuffer.allocate(1000 + (thumbnail == null ? 0 : thumbnail.length));
        tiff.put("MM\0*".getBytes(StandardCharsets.ISO_8859_1)).putInt(8);
        List<Tag> first = new ArrayList<>(List.of(text(0x10f, "Maker"), text(0x110, model), number(0x8769, 250)));
        if (at != null) {
            first.add(number(0x8825, 500));
            List<Tag> gps = List.of(
                    text(1, at.y() < 0 ? "S" : "N"),
                    degrees(2, at.y()),
                    text(3, at.x() < 0 ? "W" : "E"),
                    degrees(4, at.x()));
            directory(tiff, 500, gps, 0);
        }
        directory(tiff, 8, first, thumbnail == null ? 0 : 750);
        directory(
                tiff,
                250,
                List.of(text(0x9003, takenAt.format(DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss")))),
                0);
        if (thumbnail != null) {
            directory(tiff, 750, List.of(number(0x201, 1000), number(0x202, thumbnail.length)), 0);
            tiff.put(1000, thumbnail);
        }
        return tiff.array();
    }

    /** A speckled field, different for each seed. */
    public static byte[] picture(int width, int height, long seed) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(seed);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, i / width, 0x406830 + 0x010101 * random.nextInt(60));
        }
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "jpeg", jpeg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return jpeg.toByteArray();
    }

    private static void block(ByteArrayOutputStream file, int marker, String preamble, byte[] content) {
        int length = 2 + preamble.length() + content.length;
        file.writeBytes(new byte[] {-1, (byte) marker, (byte) (length >> 8), (byte) length});
        file.writeBytes(preamble.getBytes(StandardCharsets.ISO_8859_1));
        file.writeBytes(content);
    }

    private static void directory(ByteBuffer tiff, int from, List<Tag> tags, int next) {
        int values = from + 6 + 12 * tags.size();
        tiff.position(from).putShort((short) tags.size());
        for (Tag tag : tags) {
            tiff.putShort((short) tag.id).putShort((short) tag.type).putInt(tag.count);
            if (tag.value.length <= 4) {
                tiff.put(Arrays.copyOf(tag.value, 4));
            } else {
                tiff.putInt(values).put(values, tag.value);
                values += tag.value.length;
            }
        }
        tiff.putInt(next);
    }

    private static Tag text(int id, String text) {
        return new Tag(id, 2, text.length() + 1, (text + "\0").getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Tag number(int id, int value) {
        return new Tag(id, 4, 1, ByteBuffer.allocate(4).putInt(value).array());
    }

    private static Tag degrees(int id, double degrees) {
        long ticks = Math.round(Math.abs(degrees) * 36_000_000);
        ByteBuffer parts = ByteBuffer.allocate(24);
        parts.putInt((int) (ticks / 36_000_000)).putInt(1);
        parts.putInt((int) (ticks / 600_000 % 60)).putInt(1);
        parts.putInt((int) (ticks % 600_000)).putInt(10_000);
        return new Tag(id, 5, 3, parts.array());
    }
}
