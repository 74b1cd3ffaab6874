package dev.roost.formats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Suggests what a misspelt key was meant to be. */
final class Spelling {
    private Spelling() {}

    static String hint(String typed, List<String> known) {
        return known.stream()
                .filter(key -> isClose(lower(typed), lower(key)))
                .min(Comparator.comparingInt(key -> edits(lower(typed), lower(key))))
                .map(key -> "did you mean \"" + key + "\"?")
                .orElse("the keys here are " + String.join(", ", known));
    }

    private static boolean isClose(String typed, String key) {
        boolean lacksUnit = typed.length() > 3 && key.startsWith(typed);
        return lacksUnit || (Math.abs(typed.length() - key.length()) < 3 && edits(typed, key) <= key.length() / 3);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static int edits(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
