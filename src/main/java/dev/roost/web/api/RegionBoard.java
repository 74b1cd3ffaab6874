package dev.roost.web.api;

import dev.roost.web.RegionCatalog;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The ready regions together with the imports under way or failed, and who is watching them. */
@ApplicationScoped
class RegionBoard {
    private final RegionCatalog catalog;
    private final Map<String, RegionState> imports = new ConcurrentHashMap<>();
    private final Set<Runnable> watchers = ConcurrentHashMap.newKeySet();

    RegionBoard(RegionCatalog catalog) {
        this.catalog = catalog;
    }

    List<RegionState> list() {
        Map<String, RegionState> states = new TreeMap<>(imports);
        catalog.ready()
                .forEach(region -> states.merge(region.name(), RegionState.ready(region), RegionState::replacing));
        return List.copyOf(states.values());
    }

    Optional<RegionState> importOf(String name) {
        return Optional.ofNullable(imports.get(name));
    }

    void show(RegionState state) {
        if (!state.equals(imports.put(state.name(), state))) {
            watchers.forEach(Runnable::run);
        }
    }

    /** Leaves the name to the catalogue, which may have gained or lost it. */
    void clear(String name) {
        imports.remove(name);
        watchers.forEach(Runnable::run);
    }

    void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    void unwatch(Runnable watcher) {
        watchers.remove(watcher);
    }
}
