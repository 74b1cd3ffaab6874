package dev.roost.web.accounts;

import dev.roost.model.BadInputException;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** The rules for passwords, and their bcrypt hashes. */
final class Passwords {
    private static final int COST = 11;
    private static final int FEWEST_CHARACTERS = 10;

    /** Bcrypt would silently ignore the rest. */
    private static final int MOST_BYTES = 72;

    private Passwords() {}

    static String hash(String typed, String name) {
        String password = normal(typed);
        if (password.codePoints().count() < FEWEST_CHARACTERS) {
            throw new BadInputException("a password needs at least " + FEWEST_CHARACTERS + " characters");
        }
        if (!fits(password)) {
            throw new BadInputException("a password has at most " + MOST_BYTES + " bytes, and no control characters");
        }
        if (password.equalsIgnoreCase(name)) {
            throw new BadInputException("the password must differ from the name");
        }
        return BcryptUtil.bcryptHash(password, COST);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which names exist. */
    static boolean matches(String typed, @Nullable String hash) {
        String password = normal(typed);
        if (password.isEmpty() || !fits(password)) {
            return false;
        }
        if (hash == null) {
            BcryptUtil.bcryptHash(password, COST);
            return false;
        }
        return BcryptUtil.matches(password, hash);
    }

    /** Keyboards spell accented letters in more than one way. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static boolean fits(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
                && password.chars().noneMatch(Character::isISOControl);
    }
}
