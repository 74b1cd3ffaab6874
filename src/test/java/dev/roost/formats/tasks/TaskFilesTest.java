package dev.roost.formats.tasks;

import static dev.roost.testing.Scenarios.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.Json;
import dev.roost.model.BadInputException;
import dev.roost.model.TaskDraft;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskFilesTest {
    private static TaskFile read(String text, String crs) {
        return TaskFiles.read("tasks.txt", text.getBytes(UTF_8), crs);
    }

    private static void assertOneTaskAt(TaskFile file, double lon, double lat) {
        assertThat(file.skipped()).isEmpty();
        assertThat(file.tasks()).singleElement().satisfies(task -> {
            assertThat(task.at().x()).isCloseTo(lon, within(1e-5));
            assertThat(task.at().y()).isCloseTo(lat, within(1e-5));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon\n52.5,-0.75",
                "Longitud;Latitud\r\n-0,75;52,5\r\n",
                "sep=;\nBreitengrad;Längengrad\n52,5;−0,75",
                "Survey of line 7\n\n,,\nGPS_Latitude (deg),GPS_Longitude (deg)\n\n\"52,5\",\"-0,75\"\n,\n",
                "编号\t纬度\t经度\nA\t52.5\t-0.75",
                "name|X|Y\nmast|-0.75|52.5",
                "lat   lon\n52.5   -0.75",
                "lat,lon\n52° 30' 0\" N,000° 45' 0\" W",
                "lat;lon\nN 52°30,0′;W 0°45′",
                "lat,lon\n52:30:00,-0:45:00",
                "lat,Longitude (°W)\n52.5,0.75",
                "lat,lon\n52.5,359.25",
                "lat,lon\n=\"52.5\",'-0.75",
                "name,\"lat, lon\"\nmast,\"52.5, -0.75\"",
                "WKT,name\n\"POINT (-0.75 52.5)\",mast",
                "Longitud del vano,Latitud,Longitud\n120,52.5,-0.75",
                "lat_deg,lat_min,lat_sec,lat_hem,lon_deg,lon_min,lon_sec,lon_hem\n52,30,0,N,0,45,0,W",
                "Latitude (d m s),Longitude (d m s),minutes\n52 30 0,-0 45 0,12",
                "Latitude,N/S,Longitude,E/W\n52.5,N,0.75,W",
                "Länge;Breite;Lon;Lat\n12,5;4;-0,75;52,5",
                "Latitud;Longitud\n52°30'N;0°45'O",
                "lat,lon\n523000N,0004500W",
                "纬度,经度\n北纬52度30分,西经0度45分",
                "name;geo_point_2d\nmast;52.5, -0.75",
                "lat,lon\nlat,lon\n52.5,-0.75",
                "{\"type\": \"Point\", \"coordinates\": [-0.75, 52.5, 120]}",
                "[{\"type\": \"Feature\", \"geometry\": {\"type\": \"MultiPoint\", \"coordinates\": [[\"-0.75\", \"52.5\"]]}}]"
            })
    void readsOnePlaceHoweverItIsWritten(String text) {
        assertOneTaskAt(read(text, null), -0.75, 52.5);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Breite;Länge;Name, Müller",
        "GBK, 纬度;经度;Name, 一号铁塔",
        "UTF-16, lat;lon;Name, Šťastný",
        "GBK, lat;lon;Name, 东山铁塔",
        "x-windows-949, lat;lon;Name, 서울 송전탑",
        "windows-31j, lat;lon;Name, タワーの表",
        "windows-1251, lat;lon;Name, Опора у реки",
        "windows-1252, lat;lon;Name, Observações",
        "windows-1250, lat;lon;Name, Stožár Třebíč",
        "windows-1250, lat;lon;Name, Słup Łódź",
        "windows-1250, lat;lon;Name, Győr állomás",
        "windows-1250, lat;lon;Name, Kočevje",
        "ISO-8859-2, Szerokość;Długość;Name, Śląsk",
        "windows-1254, lat;lon;Name, Eskişehir direği üç",
        "windows-1252, lat;lon;Name, Pylône de Genève",
        "windows-1252, lat;lon;Name, Tromsø sør",
        "windows-1251, lat;lon;Name, Суза Вазуту",
        "IBM850, Breite;Länge;Name, Müller",
        "x-MacRoman, Breite;Länge;Name, Müller"
    })
    void keepsNamesInAnyEncoding(String charset, String header, String name) {
        byte[] content = (header + "\n52,5;-0,75;" + name).getBytes(Charset.forName(charset));

        assertThat(TaskFiles.read("f.csv", content, null).tasks())
                .containsExactly(new TaskDraft(null, at(-0.75, 52.5), null, false, Map.of("Name", name)));
    }

    @Test
    void aJapaneseDegreeSignIsNotAnAccent() {
        String text = "name,lat,lon\n会見表アコイサ,52° 30' N,0° 45' W";

        assertOneTaskAt(TaskFiles.read("f", text.getBytes(Charset.forName("windows-31j")), null), -0.75, 52.5);
    }

    @Test
    void oneStrayByteDoesNotSpoilUtf8() {
        byte[] content = "lat;lon;Name\n52° 30';0° 45' W;Zo? Müller".getBytes(UTF_8);
        content[content.length - 9] = (byte) 0xEB;

        assertThat(TaskFiles.read("f.csv", content, null).tasks())
                .containsExactly(new TaskDraft(null, at(-0.75, 52.5), null, false, Map.of("Name", "Zoë Müller")));
    }

    /** The central meridian of UTM zone 32 is 9° east, and 54° north lies 5,983,521.66 m up it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ostwert;Nordwert\n500000;5983521,66",
                "x;y\n500.000;5.983.521,66",
                "easting,northing\n\"500,000\",\"5,983,521.66\"",
                "x;y\n500 000;5 983 521.66"
            })
    void readsProjectedCoordinatesInTheGivenSystem(String text) {
        assertOneTaskAt(read(text, "EPSG:25832"), 9, 54);
    }

    @Test
    void readsGeoJsonInItsOwnSystem() {
        assertOneTaskAt(read("""
                {"type": "Point", "coordinates": [500000, 5983521.66],
                 "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}}}""", null), 9, 54);
    }

    @Test
    void takesIdDwellAndUrgencyAndKeepsTheRest() {
        TaskFile file = read("ID,lat,lon,Dwell (min),urgent,note\n007,1,2,1.5,Yes,\"=1+1, <b>\"", null);

        assertThat(file.tasks())
                .containsExactly(new TaskDraft("007", at(2, 1), 90.0, true, Map.of("note", "=1+1, <b>")));
        assertThat(TaskFiles.read("again", Json.bytes(TaskGeoJson.toJson(file.tasks())), null)
                        .tasks())
                .isEqualTo(file.tasks());
    }

    @Test
    void idsThatRepeatStayAnAttribute() {
        assertThat(read("id,lat,lon\nL1,1,2\nL1,3,4", null).tasks()).hasSize(2).allSatisfy(task -> {
            assertThat(task.id()).isNull();
            assertThat(task.attributes()).containsEntry("id", "L1");
        });
    }

    @Test
    void reportsEachSkippedRowByItsLine() {
        TaskFile file =
                read("lat,lon,note\n1,2,\"two\nlines\"\n\n,,gone\nx,2\n0,0\n120,45\n52,5,-0,75\n3,4\n5,6\n7,8", null);

        assertThat(file.tasks()).hasSize(4);
        assertThat(file.skipped())
                .map(left -> left.where() + ": " + left.reason())
                .containsExactly(
                        "line 5: no coordinates",
                        "line 6: \"x\" is not a coordinate",
                        "line 7: 0, 0 stands for a missing position",
                        "line 8: longitude and latitude [45, 120] are not on the Earth; are they swapped?",
                        "line 9: 4 cells under 3 headings; a cell that holds the separator needs quotes");
    }

    @Test
    void linesGiveTheirVerticesOnlyWhereThereAreNoPoints() {
        String lines = "{\"type\": \"MultiLineString\", \"coordinates\": [[[1, 1], [2, 2]], [[2, 2], [3, 1]]]}";
        TaskFile mixed = read("[" + lines + ", {\"type\": \"Point\", \"coordinates\": [5, 5]}]", null);

        assertThat(read(lines, null).tasks()).map(TaskDraft::at).containsExactly(at(1, 1), at(2, 2), at(3, 1));
        assertThat(mixed.tasks()).map(TaskDraft::at).containsExactly(at(5, 5));
        assertThat(mixed.skipped()).hasSize(2).allMatch(left -> left.reason().startsWith("a line"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | the file is empty
            52.5,-0.75/52.6,-0.76       | no row names the coordinates' columns
            x,y/500000,5983521          | EPSG
            lat,lon                     | it holds no tasks
            lat,lon/1 N,2 O             | O is east in German and west in French
            lat,lon/1 E,2 N             | are latitude and longitude swapped?
            lat,NS,lon/3.3E+01,S,70.66  | is not a coordinate
            lat,lon,a/1,2,"open/3,4,b   | line 2: a quote opens here and never closes
            {"a": 1}                    | not GeoJSON
            """)
    void refusesWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("tasks.txt: ")
                .hasMessageContaining(cause);
    }
}
