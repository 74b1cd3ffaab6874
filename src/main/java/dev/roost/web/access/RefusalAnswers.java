package dev.roost.web.access;

import dev.roost.web.accounts.TooManyAttemptsException;
import dev.roost.web.http.Problem;
import dev.roost.web.pages.ErrorPages;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Tells those who are turned away: a program by a problem document, and a person by a page. */
@Singleton
class RefusalAnswers {
    static final String CHALLENGE = "Bearer realm=\"Roost\"";

    private static final Logger LOG = Logger.getLogger(RefusalAnswers.class);
    private static final int BEFORE_OTHER_HANDLERS = -10_000;

    private final SingleSignOn singleSignOn;
    private final CurrentVertxRequest currentRequest;

    RefusalAnswers(SingleSignOn singleSignOn, CurrentVertxRequest currentRequest) {
        this.singleSignOn = singleSignOn;
        this.currentRequest = currentRequest;
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_OTHER_HANDLERS).failureHandler(this::failed);
    }

    @ServerExceptionMapper
    public Response refused(RefusedException e) {
        return Problem.of(e.status(), String.valueOf(e.getMessage()))
                .response()
                .header("WWW-Authenticate", e.status() == 401 ? CHALLENGE : null)
                .build();
    }

    @ServerExceptionMapper
    public Response throttled(TooManyAttemptsException e) {
        return Problem.of(429, String.valueOf(e.getMessage()))
                .response()
                .header("Retry-After", e.remaining().toSeconds())
                .build();
    }

    void askToLogIn(RoutingContext context) {
        if (wantsPage(context)) {
            redirect(context, Destination.through("/login", context.request().uri()));
        } else {
            context.response().putHeader("WWW-Authenticate", CHALLENGE);
            Problem.of(401, "log in, or send a valid API token as \"Authorization: Bearer …\"")
                    .refuse(context);
        }
    }

    void redirect(RoutingContext context, String path) {
        context.response().setStatusCode(303).putHeader("Location", path).end();
    }

    @ActivateRequestContext
    String errorPage(RoutingContext context, int status) {
        currentRequest.setCurrent(context);
        return ErrorPages.page(status);
    }

    private void failed(RoutingContext context) {
        Throwable failure = context.failure();
        if (failure instanceof RefusedException refusal) {
            send(context, refusal);
        } else if (failure != null && singleSignOn.handles(context)) {
            LOG.warnf("Single sign-on failed: %s", String.valueOf(failure).replaceAll("\\p{Cntrl}+", " "));
            redirect(context, SingleSignOn.FAILED);
        } else {
            context.next();
        }
    }

    private void send(RoutingContext context, RefusedException refusal) {
        if (refusal.status() == 503) {
            LOG.debug("A caller could not be looked up", refusal.getCause());
            context.response().putHeader("Retry-After", "5");
        }
        if (wantsPage(context)) {
            context.response()
                    .setStatusCode(refusal.status())
                    .putHeader("Content-Type", "text/html;charset=UTF-8")
                    .end(errorPage(context, refusal.status()));
        } else {
            Problem.of(refusal.status(), String.valueOf(refusal.getMessage())).refuse(context);
        }
    }

    private static boolean wantsPage(RoutingContext context) {
        return context.request().method().equals(HttpMethod.GET)
                && ErrorPages.wantsPage(context.request().getHeader("Accept"), context.normalizedPath());
    }
}
