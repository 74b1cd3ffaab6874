package dev.roost.web.accounts;

import dev.roost.missions.store.MissionEntity;
import dev.roost.model.BadInputException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Accounts' names. They stand in addresses and logs, and phones like to capitalise them. */
final class Names {
    private static final int LONGEST = 64;
    private static final int ROOM_FOR_A_NUMBER = 6;
    private static final String FIRST = "\\p{L}\\p{N}";
    private static final String LATER = FIRST + "\\p{M}._@+-";
    private static final Pattern NAME = Pattern.compile("[" + FIRST + "][" + LATER + "]{0," + (LONGEST - 1) + "}");

    private Names() {}

    /** As it would be stored, or empty, which names no account, if it could not be. */
    static String normal(String typed) {
        String name = folded(typed);
        return NAME.matcher(name).matches() && !name.equals(MissionEntity.SERVER) ? name : "";
    }

    static String checked(String typed) {
        if (folded(typed).equals(MissionEntity.SERVER)) {
            throw new BadInputException("the name " + MissionEntity.SERVER + " stands for the server in the logs");
        }
        if (normal(typed).isEmpty()) {
            throw new BadInputException("a name starts with a letter or digit, and has up to " + LONGEST
                    + " letters, digits and the signs . _ @ + -");
        }
        return normal(typed);
    }

    /** The nearest valid name to what a provider calls someone. */
    static String like(String wish) {
        String plain = folded(wish).replaceAll("[^" + LATER + "]+", "-").replaceFirst("^[^" + FIRST + "]+", "");
        String name = normal(plain.substring(0, Math.min(plain.length(), LONGEST - ROOM_FOR_A_NUMBER)));
        return name.isEmpty() ? "user" : name;
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
