package dev.roost.testing;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Zip files made and opened in memory. */
public final class Zips {
    private Zips() {}

    public static byte[] of(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static Map<String, String> texts(byte[] zip) {
        Archive archive = Archive.of(zip, new ReadingBudget());
        return archive.endingIn("").stream()
                .collect(Collectors.toMap(
                        name -> name, name -> new String(archive.bytes(name), StandardCharsets.UTF_8)));
    }
}
