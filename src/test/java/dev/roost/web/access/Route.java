package dev.roost.web.access;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A route of the running application.
 *
 * @param owner the resource that serves it
 */
record Route(String method, String path, String owner) {
    static final String FRAMEWORK = "Quarkus";

    @Singleton
    @Unremovable
    static class Routers {
        Router main;

        void keep(@Observes Router router) {
            main = router;
        }
    }

    /** Those of every resource that the container knows, and those that Quarkus adds. */
    static List<Route> all() {
        Stream<Route> ours = Arc.container().beanManager().getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .map(Bean::getBeanClass)
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()).flatMap(method -> of(type, method)));
        Stream<Route> framework = paths(Arc.container().select(Routers.class).get().main, "")
                .map(path -> new Route("GET", path, FRAMEWORK));
        return Stream.concat(ours, framework)
                .distinct()
                .sorted(Comparator.comparing(Route::toString))
                .toList();
    }

    boolean reads() {
        return method.equals("GET");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    private static Stream<Route> of(Class<?> resource, Method method) {
        Path tail = method.getAnnotation(Path.class);
        String path = resource.getAnnotation(Path.class).value() + (tail == null ? "" : "/" + tail.value());
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path.replace("//", "/"), resource.getSimpleName()));
    }

    private static Stream<String> paths(Router router, String prefix) {
        return router.getRoutes().stream()
                .filter(route -> route.getPath() != null && !route.isRegexPath())
                .flatMap(route -> route.getSubRouter() == null
                        ? Stream.of(prefix + route.getPath())
                        : paths(route.getSubRouter(), prefix + route.getPath().replaceFirst("/$", "")));
    }
}
