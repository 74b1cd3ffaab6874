package dev.roost.web.pages;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Shows a person in a browser a page where a program would get a problem document. */
public class ErrorPages {

    @ServerResponseFilter
    public void replaceProblem(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() >= 400
                && wantsPage(
                        request.getHeaderString(HttpHeaders.ACCEPT),
                        request.getUriInfo().getPath())) {
            response.setEntity(page(response.getStatus()));
            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8");
        }
    }

    public static boolean wantsPage(@Nullable String accept, String path) {
        return accept != null && accept.contains(MediaType.TEXT_HTML) && !path.startsWith("/api/");
    }

    public static String page(int status) {
        return switch (status) {
            case 403 ->
                page("Not for your role", "Your account may not open this page. An administrator can change its role.");
            case 404 -> page("Nothing here", "The address may be mistyped, or what it led to has been deleted.");
            case 503 -> page("Not available just now", "The database is not answering. Reload in a moment.");
            default ->
                status < 500
                        ? page("This address does not work", "It may have been cut short or changed on its way here.")
                        : page("Something went wrong", "The server failed to make this page. Its log has the cause.");
        };
    }

    private static String page(String heading, String detail) {
        return Templates.error(heading, detail).render();
    }
}
