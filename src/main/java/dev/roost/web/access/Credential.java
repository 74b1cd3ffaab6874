package dev.roost.web.access;

/** What a request shows to say who sent it. */
record Credential(Kind kind, String secret) {
    static final Credential NONE = new Credential(Kind.NONE, "");

    enum Kind {
        NONE,
        SESSION,
        TOKEN
    }

    @Override
    public String toString() {
        return kind.name();
    }
}
