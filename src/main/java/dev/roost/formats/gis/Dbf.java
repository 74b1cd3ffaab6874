package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.model.Attributes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a Shapefile's dBASE table. */
final class Dbf {
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int ENTRY_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int LANGUAGE_BYTE = 29;
    /** The marks for Western code pages are left out, since tools write them whatever the text is. */
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            0x13,
            "windows-31j",
            0x4D,
            "GBK",
            0x4F,
            "Big5",
            0x64,
            "852",
            0x65,
            "866",
            0x26,
            "866",
            0xC8,
            "1250",
            0xC9,
            "1251",
            0xCA,
            "1254",
            0xCB,
            "1253");

    record Entry(boolean deleted, Map<String, String> fields) {}

    private record Column(int descriptor, int offset, int width, char type) {}

    private Dbf() {}

    static List<Entry> read(byte[] content, @Nullable String codePage, @Nullable Charset given, ReadingBudget budget) {
        budget.spend(3L * content.length);
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        int first = Short.toUnsignedInt(bytes.getShort(8));
        int length = Math.max(1, Short.toUnsignedInt(bytes.getShort(10)));
        List<Column> columns = new ArrayList<>();
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        int offset = 1;
        for (int at = DESCRIPTOR_BYTES; at + DESCRIPTOR_BYTES <= first && content[at] != '\r'; at += DESCRIPTOR_BYTES) {
            int width = Byte.toUnsignedInt(content[at + 16]);
            columns.add(new Column(at, offset, width, (char) content[at + NAME_BYTES]));
            offset += width;
            words.writeBytes(trimmed(content, at, NAME_BYTES));
            words.write(' ');
        }
        FileLimits.COLUMNS.require(columns.size());
        if (offset > length + 1) {
            throw new IllegalArgumentException("the columns are wider than a record");
        }
        words.write(content, first, content.length - first);
        String declared = codePage != null ? codePage : CODE_PAGES.get(Byte.toUnsignedInt(content[LANGUAGE_BYTE]));
        Charset charset = given != null ? given : Text.charsetOf(words.toByteArray(), declared);

        List<String> names = columns.stream()
                .map(column -> new String(trimmed(content, column.descriptor(), NAME_BYTES), charset))
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (int start = first; entries.size() < bytes.getInt(4); start += length) {
            Map<String, String> fields = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                String value = tidy(
                        new String(trimmed(content, start + column.offset(), column.width()), charset).strip(),
                        column.type());
                if (!value.isEmpty()) {
                    fields.put(names.get(i), value);
                }
            }
            budget.spend(ENTRY_BYTES + Feature.bytesOf(fields));
            entries.add(new Entry(content[start] == '*', Attributes.copyOf(fields)));
        }
        return entries;
    }

    private static byte[] trimmed(byte[] content, int start, int width) {
        int end = start;
        while (end < start + width && content[end] != 0) {
            end++;
        }
        return Arrays.copyOfRange(content, start, end);
    }

    /** Numbers are padded with zeros, and missing ones filled with stars. */
    private static String tidy(String value, char type) {
        return switch (type) {
            case 'N', 'F' ->
                value.matches("-?\\d+\\.\\d+") ? value.replaceFirst("\\.?0*$", "") : value.replace("*", "");
            case 'D' -> value.replace("00000000", "").replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'L' ->
                value.replace("?", "").replaceFirst("(?i)^[TY]$", "true").replaceFirst("(?i)^[FN]$", "false");
            default -> value;
        };
    }
}
