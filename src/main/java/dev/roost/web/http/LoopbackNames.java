package dev.roost.web.http;

import java.util.regex.Pattern;

/** Tells the names that only this machine answers to, without asking DNS, which a rebinding attack controls. */
final class LoopbackNames {
    private static final Pattern NAME = Pattern.compile(
            "([a-z0-9-]+\\.)*localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::|(0{1,4}:){7})0{0,3}1]?",
            Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_NAME = 253;

    private LoopbackNames() {}

    static boolean includes(String host) {
        return host.length() <= LONGEST_NAME && NAME.matcher(host).matches();
    }
}
