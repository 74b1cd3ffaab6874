package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/**
 * A zip file's contents, with those of the zips inside it. Each is measured by unzipping it once, since headers can
 * lie, and is held in memory only by whoever asks for it.
 */
public final class Archive {
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\._|~\\$|\\.DS_Store)");
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    private record Member(ZipFile zip, ZipArchiveEntry entry, int size) {}

    private final ReadingBudget budget;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> files = new LinkedHashMap<>();
    private final byte[] dropped = new byte[1 << 16];
    private int entries;

    private Archive(ReadingBudget budget) {
        this.budget = budget;
    }

    public static boolean isZip(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && (content[2] == 3 || content[2] == 5);
    }

    public static Archive of(byte[] content, ReadingBudget budget) {
        Archive archive = new Archive(budget);
        try {
            archive.list(content, "", 1);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return archive;
    }

    /** The paths that end in one of these ways, in any case. */
    public List<String> endingIn(String... endings) {
        return files.keySet().stream()
                .filter(name -> Arrays.stream(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .toList();
    }

    public byte[] bytes(String name) {
        return bytes(Objects.requireNonNull(files.get(name)));
    }

    /** Streams every entry, whatever its name. */
    public void forEachEntry(Consumer<InputStream> reader) {
        for (Member member : members) {
            try (InputStream in = member.zip().getInputStream(member.entry())) {
                reader.accept(in);
            } catch (IOException e) {
                throw damaged(e);
            }
        }
    }

    /** The file with the same name but for its extension. */
    Optional<byte[]> beside(String name, String extension) {
        String wanted = name.substring(0, name.lastIndexOf('.')) + extension;
        return files.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .map(this::bytes);
    }

    /** A zip in memory holds nothing that needs closing. */
    private void list(byte[] content, String prefix, int depth) throws IOException {
        FileLimits.ZIP_DEPTH.require(depth);
        entries += directoryRecords(content);
        FileLimits.ZIP_ENTRIES.require(entries);
        budget.spend(content.length);
        ZipFile zip = ZipFile.builder()
                .setByteArray(content)
                .setCharset(StandardCharsets.ISO_8859_1)
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = budget.keep(prefix + readable(entry.getName()));
            Member member = new Member(zip, entry, measure(zip, entry));
            members.add(member);
            if (entry.isDirectory() || LITTER.matcher(name).find()) {
                continue;
            }
            byte[] inner = name.matches("(?is).*\\.(zip|kmz)") ? bytes(member) : new byte[0];
            if (isZip(inner)) {
                list(inner, name + "/", depth + 1);
            } else {
                files.put(name, member);
            }
        }
    }

    /** Counted by their signature, because opening a zip makes an object of each before it can tell their number. */
    private static int directoryRecords(byte[] content) {
        int count = 0;
        for (int i = 3; i < content.length; i++) {
            count += content[i - 3] == 'P' && content[i - 2] == 'K' && content[i - 1] == 1 && content[i] == 2 ? 1 : 0;
        }
        return count;
    }

    private int measure(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!METHODS.contains(entry.getMethod())) {
            throw new IOException("Compressed by method " + entry.getMethod());
        }
        int size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(dropped); count > 0; count = in.read(dropped)) {
                budget.unzip(count);
                size += count;
            }
        }
        return size;
    }

    private byte[] bytes(Member member) {
        budget.requireRoom(member.size());
        byte[] content = new byte[member.size()];
        try (InputStream in = member.zip().getInputStream(member.entry())) {
            in.readNBytes(content, 0, content.length);
            return content;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException("the zip file is damaged, cut short or locked with a password", cause);
    }

    /** Many zips do not say how their names are encoded. */
    private static String readable(String name) {
        boolean isRaw = name.chars().allMatch(c -> c >= ' ' && c <= 0xFF);
        return (isRaw ? Text.decode(name.getBytes(StandardCharsets.ISO_8859_1)) : name).replace('\\', '/');
    }
}
