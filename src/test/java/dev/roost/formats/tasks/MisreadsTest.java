package dev.roost.formats.tasks;

import static dev.roost.formats.tasks.TaskCasesTest.assertAt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.TaskDraft;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table is read rightly or it is questioned. A tilde stands for a new line. */
class MisreadsTest {
    private static TaskFile read(String lines, String crs) {
        return TaskFiles.read("f", lines.replace('~', '\n').getBytes(UTF_8), crs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LATDEG,LATMIN,LATSEC,LONDEG,LONMIN,LONSEC~52,30,36,-0,45,36              |       | -0.76 52.51
            LatD,LonD,LatM,LonM,LatS,LonS~52.0,0.0,30.0,-45.0,36.0,-36.0             |       | -0.76 52.51
            Lat,,,,Long,,,~33,27,36,S,70,39,36,W                                     |       | -70.66 -33.46
            Lat °;Lat ';Lon °;Lon '~52;30,6;1;45,6                                   |       | 1.76 52.51
            lat,min,sec,lon,min,sec~52,,36,1,45,36                                   |       | 1.76 52.01
            ,Latitud,,,Longitud,~G,M,S,G,M,S~-33,27,36,-70,39,36                     |       | -70.66 -33.46
            lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,ns,ew~33,27,36,70,39,36,S,W |    | -70.66 -33.46
            Lat,Dir,Lon,Dir~33.46,South,70.66,West                                   |       | -70.66 -33.46
            Latitudes,NS,Longitudes,EW~33.46,S,70.66,W                               |       | -70.66 -33.46
            lat,lon,lat sign,lon sign~33.46,70.66,-,+                                |       | 70.66 -33.46
            lat,lon,name,direction~33.46,70.66,a,S                                   |       | 70.66 33.46
            lat,lon,min,sec~52.51,1.76,30,12                                         |       | 1.76 52.51
            Lat (ddmmss),Lon (dddmmss)~523036,-4536                                  |       | -0.76 52.51
            Lat ddmm.mm,N/S,Lon dddmm.mm,E/W~5230.6,N,00045.6,W                      |       | -0.76 52.51
            lat,lon~52.30.36,-0.45.36                                                |       | -0.76 52.51
            x;y~486.120;308.950                                                      | 27700 | -0.72783 52.67143
            x (km),y (km)~486.120,308.950                                            | 27700 | -0.72783 52.67143
            x,y,epsg~486120,308950,27700~383037,4709766,32631                        |       | -0.72783 52.67143 1.57581 42.53143
            Huso,X,Y~31,383037,4709766                                               | 25830 | 1.57581 42.53143
            zone,hemisphere,easting,northing~19,S,500000,6000000                     |       | -69 -36.14472
            easting,northing~31T 383037,4709766                                      |       | 1.57581 42.53143
            location~19H EA 00000 00000                                              |       | -69 -36.14472
            UTM~11S 500000mE 4000000mN                                               | 26911 | -117 36.14472
            """)
    void readsEachWayToWriteAPosition(String lines, String crs, String positions) {
        TaskFile file = read(lines, crs);

        assertAt(file, positions);
        assertThat(file.skipped()).isEmpty();
        assertThat(file.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,a,b,lon,c,d~42,31,51,1,34,33~42,32,1,2,34,53 |       | whole degrees
            lat,lon~42.531,1.576~42.531,1.576                |       | at one spot
            x,y~486120,308950                                | 25830 | outside the area
            x,y~383037,1409766                               | 27700 | outside the area
            x,y~1486120,4308950                              | 32631 | outside the area
            x,y~1486.12,1308.95                              | 3857  | are small
            lat,lon~-75.123,40.456                           |       | swapped
            lat,lon,name,a,b~33.451,70.661,x,S,W             |       | "a" looks like a hemisphere
            zone,x,y~19,383037,4709766                       | 25830 | "zone" looks like a UTM zone
            lat1,lon1,lat2,lon2~42.531,1.576,42.631,1.676    |       | two pairs
            lat,lon,datum~42.531,1.576,ED50                  |       | another datum
            NGR~SK861089                                     |       | square of 100 m
            UTM~11S 500000 4000000                           |       | may mean south
            lat,lon,dwell~42.531,1.576,0.25                  |       | under a second
            """)
    void questionsWhatIsImplausible(String lines, String crs, String doubt) {
        TaskFile file = read(lines, crs);

        assertThat(file.doubts()).anyMatch(sentence -> sentence.contains(doubt));
        assertThat(file.notes()).containsAll(file.doubts());
    }

    @Test
    void questionsDecimalsThatNeverPassFiftyNine() {
        String rows = IntStream.range(10, 40)
                .mapToObj(i -> "~42.%d%d,1.%d%d".formatted(30 + i % 5, i, 20 + i % 7, i + 19))
                .collect(Collectors.joining());

        assertThat(read("lat,lon" + rows, null).doubts())
                .singleElement()
                .asString()
                .contains("dd.mmss");
        assertThat(read("lat,lon" + rows + "~42.3171,1.2", null).doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"about 51.6, is not a coordinate", "'', no seconds"})
    void faultySecondsSpoilTheirRowAndNoOther(String seconds, String reason) {
        TaskFile file = read("Lat,Min,Sec,Long,Min,Sec~42,31," + seconds + ",1,34,33.6~42,32,0.6,1,34,53.4", null);

        assertAt(file, "1.5815 42.5335");
        assertThat(file.skipped())
                .singleElement()
                .satisfies(row -> assertThat(row.reason()).contains(reason));
    }

    @Test
    void skipsARowThatLacksItsHemisphereOrContradictsItsBand() {
        assertThat(read("lat,ns,lon,ew~33.45,S,70.66,W~33.46,,70.67,W", null).skipped())
                .containsExactly(new Skipped("line 3", "no hemisphere, though other rows have one"));
        assertThat(read("utm~31T 383037 4709766~31T 383037 709766", null).skipped())
                .containsExactly(new Skipped("line 3", "the northing does not lie in the zone's band T"));
    }

    @ParameterizedTest
    @CsvSource({
        "dwell_ms, 1500, 1.5",
        "dwell, 2 min, 120",
        "dwell, 0:15:00, 900",
        "dwell (mm:ss), 1:30, 90",
        "Min dwell (s), 9, 9"
    })
    void readsADwellInItsUnit(String heading, String cell, double seconds) {
        assertThat(read("lat,lon," + heading + "~42.5,1.5," + cell, null).tasks())
                .map(TaskDraft::dwellS)
                .containsExactly(seconds);
    }
}
