package dev.roost.web.accounts;

/** What a session or a token stands for just now. A token's role may be lower than its account's. */
public record Grant(Account account, Role role) {}
