package dev.roost.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An ordered, immutable map of texts, packed into one string. A hash map takes five times the memory. */
public final class Attributes extends AbstractMap<String, String> {
    private final String text;
    /** Where each key and each value starts, and where the last ends. */
    private final int[] bounds;

    private Attributes(Map<String, String> source) {
        StringBuilder packed = new StringBuilder();
        bounds = new int[2 * source.size() + 1];
        int next = 1;
        for (Entry<String, String> entry : source.entrySet()) {
            bounds[next++] = packed.append(entry.getKey()).length();
            bounds[next++] = packed.append(entry.getValue()).length();
        }
        text = packed.toString();
    }

    public static Map<String, String> copyOf(Map<String, String> source) {
        if (source.isEmpty()) {
            return Map.of();
        }
        return source instanceof Attributes ? source : new Attributes(source);
    }

    /** The length of all the keys and values together. */
    public static long characters(Map<String, String> map) {
        return map instanceof Attributes packed
                ? packed.text.length()
                : map.entrySet().stream()
                        .mapToLong(entry -> (long) entry.getKey().length()
                                + entry.getValue().length())
                        .sum();
    }

    @Override
    public int size() {
        return bounds.length / 2;
    }

    @Override
    public @Nullable String get(Object key) {
        for (int i = 0; key instanceof String wanted && i < 2 * size(); i += 2) {
            if (bounds[i + 1] - bounds[i] == wanted.length() && text.startsWith(wanted, bounds[i])) {
                return part(i + 1);
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return Attributes.this.size();
            }

            @Override
            public Iterator<Entry<String, String>> iterator() {
                return IntStream.range(0, size())
                        .mapToObj(entry -> Map.entry(part(2 * entry), part(2 * entry + 1)))
                        .iterator();
            }
        };
    }

    private String part(int index) {
        return text.substring(bounds[index], bounds[index + 1]);
    }
}
