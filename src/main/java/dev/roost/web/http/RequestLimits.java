package dev.roost.web.http;

import dev.roost.model.Maximum;

/** How much a request may carry or ask for, and how many a server takes. */
public final class RequestLimits {
    public static final Maximum BODY_MIB = new Maximum(64, "MiB in a request's body", "split it, or zip a file");
    public static final Maximum FORM_FIELD =
            new Maximum(2_048, "bytes in a form's field, other than its file", "shorten it");
    public static final Maximum RANDOM_TASKS = new Maximum(10_000, "tasks in a random batch", "ask for fewer");
    public static final Maximum RANDOM_BATCHES = new Maximum(100, "random batches at a time", "ask for fewer");
    public static final Maximum READINGS =
            new Maximum(1_000, "telemetry readings at a time", "send them in several requests");
    public static final Maximum SEARCH_SECONDS =
            new Maximum(600, "seconds of search at a time", "search again when it ends");
    public static final Maximum COMPARISON_SECONDS =
            new Maximum(60, "seconds for each plan of a comparison", "ask for less");
    public static final Maximum REQUEST_RATE = new Maximum(200, "requests a second from one caller", "slow down");
    public static final Maximum STREAMS =
            new Maximum(1_000, "open event streams on a server", "close some, or try again later");
    public static final Maximum WAITING =
            new Maximum(32, "large requests that wait for memory", "try again in a moment");
    public static final Maximum WAITING_SECONDS =
            new Maximum(60, "seconds of waiting for memory", "try again in a moment");
    public static final Maximum DOWNLOAD_SECONDS =
            new Maximum(300, "seconds to take a large answer", "use a quicker link");

    private RequestLimits() {}
}
