package dev.roost.roads.osm;

import dev.roost.model.BadInputException;
import dev.roost.roads.support.Interruption;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

/**
 * OpenStreetMap data in a form that GraphHopper reads, whatever the user's file was called and however it was saved.
 *
 * @param generator the program that wrote an XML file; empty if it does not say
 */
public record OsmSource(Path path, String generator) {
    private static final int BUFFER_BYTES = 1 << 16;
    // The format's own limits.
    private static final int LARGEST_PBF_HEADER_BYTES = 1 << 16;
    private static final int LARGEST_PBF_BLOCK_BYTES = 32 << 20;

    /** Checks a file, and rewrites it into the scratch folder unless it is a plain PBF. */
    public static OsmSource prepare(Path source, Path scratch) throws IOException {
        requireReadable(source);
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(source), BUFFER_BYTES)) {
            boolean gzip = head(raw).startsWith("\037\213");
            InputStream in = gzip ? unzipped(raw, Files.size(source)) : raw;
            String head = head(in);
            if (head.isEmpty()) {
                throw new BadInputException("the file is empty");
            }
            if (head.startsWith("BZh") || head.startsWith("PK")) {
                throw new BadInputException("this is a " + (head.startsWith("PK") ? "zip" : "bzip2")
                        + " archive: unpack it, or use the .osm.pbf of the same area");
            }
            if (!head.startsWith("OSMHeader", 6)) {
                return OsmXml.rewrite(in, scratch);
            }
            Path pbf = gzip ? scratch.resolve("unpacked.osm.pbf") : source;
            if (gzip) {
                Files.copy(in, pbf);
            }
            requireWholeBlocks(pbf);
            return new OsmSource(pbf, "");
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    private static InputStream unzipped(InputStream raw, long size) throws IOException {
        return new BufferedInputStream(new MeteredInput(
                new GZIPInputStream(raw, BUFFER_BYTES),
                size * OsmLimits.REGION_GROWTH.most(),
                OsmLimits.REGION_GROWTH::exceeded));
    }

    /** Names the content: equal for equal bytes. */
    public static String fingerprint(Path file) {
        requireReadable(file);
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, 16);
        } catch (IOException e) {
            Interruption.check();
            throw new BadInputException("the file cannot be read: " + e.getMessage(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    public static BadInputException damaged(Throwable cause) {
        return new BadInputException("the file is cut short or damaged: download or copy it again", cause);
    }

    private static void requireReadable(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    Files.isDirectory(file) ? "this is a folder, not an OpenStreetMap file" : "there is no such file");
        }
    }

    private static String head(InputStream in) throws IOException {
        in.mark(16);
        byte[] head = in.readNBytes(16);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    /** Finds a broken download in moments, where the import would find it at its end. */
    private static void requireWholeBlocks(Path pbf) throws IOException {
        long left = Files.size(pbf);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(pbf)))) {
            while (left > 0) {
                int headerBytes = in.readInt();
                if (headerBytes <= 0 || headerBytes > LARGEST_PBF_HEADER_BYTES) {
                    throw new EOFException("A block header of " + headerBytes + " bytes");
                }
                int dataBytes = Fileformat.BlobHeader.parseFrom(in.readNBytes(headerBytes))
                        .getDatasize();
                left -= (long) Integer.BYTES + headerBytes + dataBytes;
                if (dataBytes < 0 || dataBytes > LARGEST_PBF_BLOCK_BYTES || left < 0) {
                    throw new EOFException("A block of " + dataBytes + " bytes runs past the end");
                }
                // The decoder makes an array of whatever size a block claims.
                int rawBytes =
                        Fileformat.Blob.parseFrom(in.readNBytes(dataBytes)).getRawSize();
                if (rawBytes < 0 || rawBytes > LARGEST_PBF_BLOCK_BYTES) {
                    throw new EOFException("A block claims to unzip to " + rawBytes + " bytes");
                }
            }
        } catch (IOException e) {
            Interruption.check();
            throw damaged(e);
        }
    }
}
