package dev.roost.roads;

import dev.roost.model.BadInputException;
import dev.roost.roads.osm.OsmLimits;
import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Downloads extracts by name from Geofabrik or a mirror, and follows no link or redirect to anywhere else. */
public final class GeofabrikSource {
    public static final URI PUBLIC = URI.create("https://download.geofabrik.de/");

    private static final String INDEX = "index-v1-nogeom.json";
    private static final int LARGEST_INDEX_BYTES = 4_000_000;
    private static final int TIMEOUT_MS = 30_000;
    private static final int MOST_REDIRECTS = 5;
    private static final List<Integer> REDIRECTS = List.of(301, 302, 303, 307, 308);
    private static final long REPORT_BYTES = 1_000_000;

    private final URI base;

    /**
     * One file on offer.
     *
     * @param path such as {@code europe/andorra}
     * @param title such as {@code Andorra}
     */
    public record Extract(String path, String title) {
        public String regionName() {
            return Regions.nameOf(path);
        }
    }

    public GeofabrikSource(URI base) {
        if (base.getHost() == null || !("http".equals(base.getScheme()) || "https".equals(base.getScheme()))) {
            throw new BadInputException("the address for Geofabrik downloads must be an http or https URL: " + base);
        }
        this.base = base.toString().endsWith("/") ? base : URI.create(base + "/");
    }

    /**
     * Looks up "andorra", "Rutland" or "europe/andorra".
     *
     * @throws BadInputException with near names if there is none or more than one, or if the source does not answer
     */
    public Extract resolve(String name) {
        try (InputStream in = connect(INDEX).getInputStream()) {
            return new GeofabrikIndex(in.readNBytes(LARGEST_INDEX_BYTES), base).find(name);
        } catch (IOException e) {
            throw failed("the list of regions", e);
        }
    }

    /** Writes the extract into a directory. A download that fails or is interrupted leaves nothing there. */
    public Path download(Extract extract, Path directory, Consumer<ImportProgress> progress) {
        try {
            Path part = Files.createTempFile(Files.createDirectories(directory), extract.regionName(), ".part");
            try {
                copy(connect(extract.path() + "-latest.osm.pbf"), part, extract.title(), progress);
                Path file = directory.resolve(extract.regionName() + ".osm.pbf");
                return Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw failed(extract.title(), e);
        }
    }

    private static void copy(HttpURLConnection from, Path to, String title, Consumer<ImportProgress> progress)
            throws IOException {
        long total = from.getContentLengthLong();
        long done = 0;
        try (InputStream in = from.getInputStream();
                OutputStream out = Files.newOutputStream(to)) {
            if (total > Files.getFileStore(to).getUsableSpace()) {
                throw new IOException("the disk has no room for its " + megabytes(total));
            }
            byte[] buffer = new byte[1 << 16];
            long reported = -REPORT_BYTES;
            for (int count = 0; count >= 0; count = in.read(buffer)) {
                Interruption.check();
                out.write(buffer, 0, count);
                done += count;
                if (Math.max(done, total) > OsmLimits.REGION_MIB.bytes()) {
                    throw OsmLimits.REGION_MIB.exceeded();
                }
                if (done - reported >= REPORT_BYTES) {
                    reported = done;
                    String amount = megabytes(done) + (total > 0 ? " of " + megabytes(total) : "");
                    progress.accept(new ImportProgress(
                            "Downloading " + title + ": " + amount, total > 0 ? (double) done / total : 0));
                }
            }
        } finally {
            from.disconnect();
        }
        if (done < total) {
            throw new IOException("it broke off after " + megabytes(done) + " of " + megabytes(total));
        }
        progress.accept(new ImportProgress("Downloaded " + title, 1));
    }

    /** Geofabrik redirects each "latest" file to a dated one beside it. */
    private HttpURLConnection connect(String path) throws IOException {
        String address = path;
        URI at = base;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            at = within(at, address);
            HttpURLConnection connection = (HttpURLConnection) at.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MS);
            connection.setReadTimeout(TIMEOUT_MS);
            connection.setRequestProperty("User-Agent", "Roost");
            connection.setRequestProperty("Accept", "*/*");
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            address = connection.getHeaderField("Location");
            connection.disconnect();
            if (!REDIRECTS.contains(status) || address == null) {
                throw new IOException("it answered with HTTP status " + status);
            }
        }
        throw new IOException("it redirects in a circle");
    }

    private URI within(URI from, String address) throws IOException {
        try {
            URI target = from.resolve(address).normalize();
            if (!target.toString().startsWith(base.toString())
                    || target.getPath().contains("..")) {
                throw new IOException("it points to " + target + ", which is not part of that source");
            }
            return target;
        } catch (IllegalArgumentException e) {
            throw new IOException("it points to a malformed address", e);
        }
    }

    private BadInputException failed(String what, IOException cause) {
        Interruption.check();
        String reason = cause instanceof UnknownHostException ? "is this machine online?" : cause.getMessage();
        return new BadInputException(
                "cannot download " + what + " from " + base.getHost() + " (" + reason
                        + "): try again, or get the .osm.pbf file another way and upload it",
                cause);
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
