package dev.roost.web.accounts;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.roost.model.BadInputException;
import java.util.Locale;
import java.util.stream.Stream;

/** What an account may do. Each role includes those before it. */
public enum Role {
    VIEWER,
    OPERATOR,
    ADMINISTRATOR;

    public static Role named(String label) {
        return Stream.of(values())
                .filter(role -> role.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("a role is viewer, operator or administrator, not \"" + label + "\""));
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String withArticle() {
        return (this == VIEWER ? "a " : "an ") + label();
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    Role atMost(Role other) {
        return includes(other) ? other : this;
    }
}
