package dev.roost.formats.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.FileLimits;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.testing.Jpeg;
import dev.roost.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotoReaderTest {
    private static final Position AT = new Position(-70.25, -33.5);

    @Test
    void realPhotosReadAsExifToolReadsThem() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.path("captures/brighton-beach.csv"));
        assertThat(rows).hasSize(19);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            PhotoFile file = read(SharedData.bytes("captures/brighton-beach/" + cells[0]));
            Photo photo = file.photo();

            assertThat(photo.at().x()).isCloseTo(Double.parseDouble(cells[1]), within(1e-9));
            assertThat(photo.at().y()).isCloseTo(Double.parseDouble(cells[2]), within(1e-9));
            assertThat(photo.takenAt().format(DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss")))
                    .isEqualTo(cells[3]);
            assertThat(photo.heightM()).isEqualTo(Double.parseDouble(cells[4]));
            assertThat(photo.pitchDeg()).isEqualTo(Double.parseDouble(cells[5]));
            assertThat(photo.headingDeg()).isCloseTo((Double.parseDouble(cells[6]) + 360) % 360, within(1e-9));
            assertThat(ImageIO.read(new ByteArrayInputStream(file.thumbnail())).getWidth())
                    .isBetween(100, 400);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            M3E    | drone-dji    | GimbalYawDegree='-90.0' GimbalPitchDegree='-40' RelativeAltitude='+60.5' | | 270 | -40 | 60.5
            M30T   | drone-dji    | GimbalYawDegree='+0.00' GimbalPitchDegree='-40' FlightYawDegree='80'    | | 0   | -40 |
            FC7703 | drone-dji    | GimbalYawDegree='+0.00' GimbalPitchDegree='+0.00' FlightYawDegree='80'  | | 80  |     |
            M3E    | drone-dji    | GimbalYawDegree='10' GimbalPitchDegree='-95'                            | | 190 | -85 |
            XL715  | drone        | GimbalYawDegree='15' GimbalPitchDegree='-30' RelativeAltitude='45'      | | 15  | -30 | 45
            XT701  | Camera       | Yaw='-10' Pitch='30' AboveGroundAltitude='101/2'                        | | 350 | -60 | 50.5
            Anafi  | drone-parrot | CameraYawDegree='176' CameraPitchDegree='-78' Pitch='12'                | | 176 | -78 |
            X2     | drone-skydio | | <CameraOrientationNED rdf:parseType='Resource'><Pitch>-59</Pitch><Yaw>7</Yaw></CameraOrientationNED> | 7 | -59 |
            Hadron | teal         | CameraYaw='700/2' CameraPitch='-108/2'                                  | | 350 | -54 |
            Phone  | other        | GimbalYawDegree='north' GimbalPitchDegree='1/0'                         | |     |     |
            """)
    void eachMakersAimIsRead(
            String model,
            String prefix,
            String attributes,
            String elements,
            Double heading,
            Double pitch,
            Double height)
            throws IOException {
        Jpeg jpeg = Jpeg.at(AT).model(model);
        jpeg.xmp(prefix, attributes == null ? "" : attributes, elements == null ? "" : elements);

        assertThat(read(jpeg.bytes()).photo())
                .isEqualTo(new Photo("f", "Maker " + model, Jpeg.MORNING, AT, null, height, heading, pitch));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "GpsLatitude='-33.5' GpsLongtitude='-70.25'",
                "Latitude='-33.5' Longitude='-70.25'",
                "GPSLatitude='33,30.0S' GPSLongitude='70,15,0W'"
            })
    void aPositionMayBeInTheXmpAlone(String attributes) throws IOException {
        assertThat(read(Jpeg.at(null).xmp("any", attributes, "").bytes())
                        .photo()
                        .at())
                .isEqualTo(AT);
    }

    @Test
    void aTiffReadsLikeAJpeg() throws IOException {
        assertThat(read(Jpeg.at(AT).tiff()).photo())
                .isEqualTo(read(Jpeg.at(AT).bytes()).photo());
    }

    @Test
    void aMissingPositionHasItsReason() throws IOException {
        assertThat(read(Jpeg.at(new Position(0, 0)).bytes()).photo().problem()).contains("no satellite fix");
        assertThat(read(Jpeg.at(null).bytes()).photo().problem()).contains("recorded none");
        assertThat(read(Jpeg.picture(8, 8, 1)).photo().problem()).contains("have been removed");
    }

    @Test
    void theFirstBlocksReadLikeTheWholeFile() throws IOException {
        byte[] whole = Jpeg.dji(new Viewpoint(AT, 90, -45), 60).rawBlocks(3).bytes();
        int tagsEnd = new String(whole, StandardCharsets.ISO_8859_1).indexOf("</x:xmpmeta>") + 12;

        assertThat(read(whole).photo().pitchDeg()).isEqualTo(-45);
        assertThat(read(Arrays.copyOf(whole, tagsEnd + 5000)))
                .usingRecursiveComparison()
                .isEqualTo(read(whole));
        assertThat(read(Arrays.copyOf(whole, tagsEnd + 30)))
                .hasFieldOrPropertyWithValue("pictureDigest", null)
                .usingRecursiveComparison()
                .ignoringFields("pictureDigest")
                .isEqualTo(read(whole));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, 500))).hasMessageContaining("cut off");
    }

    @Test
    void whatIsNoPhotoIsRefusedWithTheCause() {
        assertThatThrownBy(() -> read(new byte[0]))
                .isInstanceOf(BadInputException.class)
                .hasMessage("it is empty");
        assertThatThrownBy(() -> read("lat,lon\n1,2".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("not a JPEG");
        assertThatThrownBy(() -> read(Jpeg.at(AT).rawBlocks(1050).bytes()))
                .hasMessageContaining(FileLimits.PHOTO_HEAD_MIB.what());
    }

    @Test
    void tagsThatAllClaimTheSameBytesAreTakenAsDamage() throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(500_000).put(new byte[] {'M', 'M', 0, 42, 0, 0, 0, 8});
        tiff.putShort((short) 20_000);
        for (int tag = 0; tag < 20_000; tag++) {
            tiff.putShort((short) (2000 + tag))
                    .putShort((short) 7)
                    .putInt(499_000)
                    .putInt(8);
        }

        assertThat(read(tiff.array()).photo().problem()).contains("damaged");
    }

    @Test
    void aThumbnailIsMadeOnlyOfAWholePicture(@TempDir Path folder) throws IOException {
        byte[] whole =
                Jpeg.at(AT).thumbnail(null).showing(Jpeg.picture(1280, 960, 3)).bytes();

        assertThat(read(whole).thumbnail()).isNull();
        byte[] made = Thumbnails.of(Files.write(folder.resolve("whole"), whole));
        assertThat(ImageIO.read(new ByteArrayInputStream(made)).getWidth()).isEqualTo(320);
        assertThat(Thumbnails.of(Files.write(folder.resolve("head"), Arrays.copyOf(whole, 20_000))))
                .isNull();
    }

    private static PhotoFile read(byte[] file) throws IOException {
        return PhotoReader.read("f", new ByteArrayInputStream(file));
    }
}
