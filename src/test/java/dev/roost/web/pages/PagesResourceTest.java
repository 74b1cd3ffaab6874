package dev.roost.web.pages;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PagesResourceTest {
    @Test
    void theDemoIsListedAsFictional() {
        assertThat(html("/?q=Averne", 200)).contains("Averne Vale", "<span class=\"badge fictional\">Fictional</span>");
    }

    @Test
    void aSearchIsKeptFromPageToPage() {
        for (int i = 0; i <= PagesResource.MISSIONS_PER_PAGE; i++) {
            SampleMissions.emptyInDemo("R&D paging no. " + i + ".");
        }
        String first = html("/?q=r%26d+paging", 200);
        assertThat(first)
                .contains("no. 1.", "no. " + PagesResource.MISSIONS_PER_PAGE + ".")
                .doesNotContain("no. 0.");

        Matcher next = Pattern.compile("rel=\"next\" href=\"([^\"]+)\"").matcher(first);
        assertThat(next.find()).isTrue();
        assertThat(html(next.group(1).replace("&amp;", "&"), 200))
                .contains("no. 0.", "Back to the newest")
                .doesNotContain("no. 1.", "Averne Vale", "Older missions");
    }

    @Test
    void namesAndSearchesStayText() {
        String mission = SampleMissions.emptyInDemo("<i>Slanted</i> {name}");
        for (String path : List.of(mission, "/?q=Slanted")) {
            assertThat(html(path, 200))
                    .contains("&lt;i&gt;Slanted&lt;/i&gt; {name}")
                    .doesNotContain("<i>");
        }
        assertThat(html("/?q=%22%3Cu%3E%00", 200))
                .contains("No mission matches")
                .doesNotContain("<u>");
    }

    @Test
    void pagesHoldNoInlineScriptOrStyle() {
        for (String path : List.of("/", "/regions", "/missions/new", SampleMissions.onPlane())) {
            assertThat(html(path, 200)).doesNotContainPattern("<style|\\sstyle=|\\son[a-z]+=|<script(?![^>]* src=\"/)");
        }
    }

    @Test
    void aBrowserGetsErrorsAsPagesAndTheApiKeepsItsProblemDocuments() {
        assertThat(html("/missions/unknown", 404)).contains("<h1>Nothing here</h1>");
        assertThat(html("/no/such/page", 404)).contains("<h1>Nothing here</h1>");
        assertThat(html("/?cursor=cut", 400)).contains("<h1>This address does not work</h1>");
        given().accept("text/html,*/*").get("/api/missions/unknown").then().contentType("application/problem+json");
    }

    private static String html(String url, int status) {
        return given().urlEncodingEnabled(false)
                .accept("text/html,*/*;q=0.8")
                .get(url)
                .then()
                .statusCode(status)
                .contentType(ContentType.HTML)
                .extract()
                .asString();
    }
}
