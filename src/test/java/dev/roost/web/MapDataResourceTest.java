package dev.roost.web;

import static io.restassured.RestAssured.get;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MapDataResourceTest {
    private static final String MAP = "/api/regions/demo/map";
    private static final String MARKET_TOWN = MAP + "/tiles/11/864/728";

    @Test
    void aTileHoldsRoadsWaterAndNamesCompressed() {
        get(MARKET_TOWN)
                .then()
                .statusCode(200)
                .header("Content-Encoding", "gzip")
                .body("features.kind", hasItems("extent", "primary", "street", "river", "wood", "built-up"))
                .body("features.findAll { it.kind == 'town' }.name", hasItem("Market Averne"));
        get(MAP + "/tiles/11/0/0").then().statusCode(200).body("features", empty());
    }

    @Test
    void onlyTheCurrentEditionIsCachedForGood() {
        String edition = get(MAP).then()
                .header("Cache-Control", "no-cache")
                .body("fictional", equalTo(true))
                .extract()
                .path("edition");

        get(MARKET_TOWN + "?edition=" + edition).then().header("Cache-Control", containsString("immutable"));
        get(MARKET_TOWN + "?edition=older").then().statusCode(200).header("Cache-Control", "no-cache");
    }

    @Test
    void whatDoesNotExistIsNamed() {
        get("/api/regions/nowhere/map").then().statusCode(404).body("detail", containsString("nowhere"));
        for (String tile : new String[] {"15/0/0", "3/8/0", "3/0/-1", "-1/0/0"}) {
            get(MAP + "/tiles/" + tile).then().statusCode(404).body("detail", containsString(tile));
        }
    }
}
