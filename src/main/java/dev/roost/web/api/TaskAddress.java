package dev.roost.web.api;

import dev.roost.web.Ids;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The task that a URL names. No path can hold the ids "." and "..", so {@code ?task=} may stand in for it. */
public class TaskAddress {
    @RestPath("id")
    String missionId = "";

    @RestPath("task")
    String inPath = "";

    @RestQuery("task")
    @Nullable
    String inQuery;

    UUID mission() {
        return Ids.mission(missionId);
    }

    String task() {
        return inQuery == null ? inPath : inQuery;
    }
}
