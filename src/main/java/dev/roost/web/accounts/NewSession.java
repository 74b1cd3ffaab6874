package dev.roost.web.accounts;

import java.time.Duration;

/** A session that has just begun. Only its holder keeps the id. */
public record NewSession(String id, Duration lifetime, Account account) {
    @Override
    public String toString() {
        return "a session of " + account.name();
    }
}
