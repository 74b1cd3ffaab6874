package dev.roost.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two answers that Quarkus leaves bare: to a URL that is not one, and to a method that a route does not take. */
@Singleton
class HttpManners {
    /** Before anything that reads the path. */
    private static final int JUST_AFTER_THE_GUARD = 999;

    private record Route(Pattern path, String method) {}

    private final List<Route> routes;

    HttpManners(BeanManager beans) {
        routes = beans.getBeans(Object.class).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Stream.of(type.getMethods()).flatMap(method -> routes(type, method)))
                .toList();
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, JUST_AFTER_THE_GUARD);
    }

    /** The test of the URL is Quarkus's own, which {@code vertx.disableURIValidation} leaves to this. */
    private void check(RoutingContext context) {
        try {
            new URI(context.request().uri());
        } catch (URISyntaxException e) {
            Problem.of(400, "the URL is malformed at character " + (e.getIndex() + 1) + "; percent-encode it")
                    .refuse(context);
            return;
        }
        context.addHeadersEndHandler(ending -> {
            if (context.response().getStatusCode() == 405) {
                context.response().putHeader("Allow", allowed(context));
            }
        });
        context.next();
    }

    private String allowed(RoutingContext context) {
        Set<String> methods = new TreeSet<>();
        routes.stream()
                .filter(route -> route.path().matcher(context.normalizedPath()).matches())
                .forEach(route -> methods.add(route.method()));
        // What is not a resource is a file.
        if (methods.isEmpty() || methods.contains(HttpMethod.GET)) {
            methods.addAll(List.of(HttpMethod.GET, HttpMethod.HEAD));
        }
        methods.remove(context.request().method().name());
        return String.join(", ", methods);
    }

    private static Stream<Route> routes(Class<?> resource, Method method) {
        Path tail = method.getAnnotation(Path.class);
        String template = resource.getAnnotation(Path.class).value() + "/" + (tail == null ? "" : tail.value());
        String path = template.replaceAll("/+", "/").replaceAll("/$", "").replaceAll("\\{[^/]*}", "[^/]+") + "/?";
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(Pattern.compile(path), verb.value()));
    }
}
