package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import dev.roost.model.Stop;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ParkingApiTest {
    @Test
    void anAddedPlaceBringsATaskInReach() {
        String mission = Api.planeMission();

        String id = json("{\"at\": [19000, 0]}")
                .post(mission + "/parking/added")
                .then()
                .statusCode(201)
                .extract()
                .path("id");

        assertThat(Api.plan(mission).unserved()).isEmpty();
        given().get(mission + "/parking").then().body("candidates.id", contains("p1", id), "added.id", contains(id));
        given().delete(mission + "/parking/added/" + id).then().statusCode(204);
        assertThat(Api.plan(mission).unserved()).hasSize(1);
        assertProblem(given().delete(mission + "/parking/added/" + id), 404, id);
    }

    @Test
    void theTruckStopsElsewhereWhileAPlaceIsForbidden() {
        String mission = Api.demoMission(6);
        Stop stop = Api.plan(mission).stops().get(0);
        String place = "{\"at\": " + stop.at() + "}";

        String id = json(place)
                .post(mission + "/parking/forbidden")
                .then()
                .statusCode(201)
                .body("radiusM", equalTo(100))
                .extract()
                .path("id");

        assertThat(Api.plan(mission).stops())
                .isNotEmpty()
                .noneMatch(other -> other.at().equals(stop.at()));
        given().get(mission + "/parking").then().body("candidates.id", not(hasItem(stop.parking())));
        json(place).post(mission + "/parking/added").then().statusCode(400);
        given().delete(mission + "/parking/forbidden/" + id).then().statusCode(204);
        given().get(mission + "/parking").then().body("candidates.id", hasItem(stop.parking()));
        json(place).post(mission + "/parking/added").then().statusCode(201);
    }

    @Test
    void aPlaceFarFromAnyRoadIsRefused() {
        assertProblem(json("{\"at\": [-60, -30]}").post(Api.demoMission(1) + "/parking/added"), 400, "road");
    }
}
