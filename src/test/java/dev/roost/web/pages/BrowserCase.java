package dev.roost.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import io.quarkus.test.common.http.TestHTTPResource;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;

/**
 * Opens tabs on the running application, and fails any test whose pages log an error, call another server or breach the
 * Content-Security-Policy.
 */
abstract class BrowserCase {
    private static final double PATIENCE_MS = 30_000;

    @TestHTTPResource("/")
    URI server;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    final List<String> violations = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    Page desktop(String path) {
        return open(new Browser.NewContextOptions().setViewportSize(1280, 800), path);
    }

    Page phone(String path) {
        return open(
                new Browser.NewContextOptions()
                        .setViewportSize(375, 700)
                        .setIsMobile(true)
                        .setHasTouch(true),
                path);
    }

    /** Chromium logs every refused request, also those that a test asks for. */
    void expectInConsole(String text) {
        expected.add(text);
    }

    static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    static Locator tab(Page page, String name) {
        return page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(Pattern.compile("^" + name)));
    }

    static void choose(Page page, String item) {
        choose(page, "Mission actions", item);
    }

    static void choose(Page page, String menu, String item) {
        page.getByLabel(menu).click();
        page.locator("details[open] .menu-items").getByText(item).click();
    }

    static FilePayload file(String name, String content) {
        return new FilePayload(name, "application/octet-stream", content.getBytes(UTF_8));
    }

    private Page open(Browser.NewContextOptions options, String path) {
        String origin = server.resolve("/").toString();
        BrowserContext context =
                Chromium.browser().newContext(options.setBaseURL(origin).setReducedMotion(ReducedMotion.REDUCE));
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        context.route(url -> !url.startsWith(origin), route -> {
            faults.add("a request left the server: " + route.request().url());
            route.abort();
        });
        context.exposeFunction("reportViolation", arguments -> violations.add(String.valueOf(arguments[0])));
        context.addInitScript("""
                document.addEventListener("securitypolicyviolation", (event) =>
                  reportViolation(`${event.violatedDirective}: ${event.blockedURI} in ${event.sourceFile}`));""");
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        Page page = context.newPage();
        page.navigate(path);
        return page;
    }

    @AfterEach
    void closeTabsAndCheckThem() {
        List<String> unexpected = faults.stream()
                .filter(fault -> expected.stream().noneMatch(fault::contains))
                .toList();
        contexts.forEach(BrowserContext::close);
        assertThat(violations).as("breaches of the Content-Security-Policy").isEmpty();
        assertThat(unexpected).isEmpty();
    }
}
