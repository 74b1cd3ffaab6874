package dev.roost.web.http;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;

/** What a request holds until its work is over and its answer written, whether or not its client has waited. */
@RequestScoped
class Holdings {
    private static final Logger LOG = Logger.getLogger(Holdings.class);

    private final List<Closeable> held = new ArrayList<>();

    void releaseAtEnd(Runnable release) {
        held.add(release::run);
    }

    void closeAtEnd(Closeable thing) {
        held.add(thing);
    }

    @PreDestroy
    void release() {
        for (Closeable thing : held) {
            try {
                thing.close();
            } catch (IOException e) {
                LOG.warn("A request's temporary file could not be closed", e);
            }
        }
    }
}
