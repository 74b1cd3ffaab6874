package dev.roost.fuzz;

import com.google.protobuf.ByteString;
import dev.roost.testing.Zips;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Small, sound files of every kind, for mutations to start from. */
public final class Samples {
    /** Parts a zip's files, so that mutations reach their readers instead of breaking the zip. */
    public static final String NEXT_FILE = "\n~~\n";

    public static final String SCENARIO = """
            {"name": "a", "crs": "wgs84", "base": [1.5, 42.5],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 9000, "reserve": 0.1, "swapS": 5, "setUpS": 9,
                       "maxRadiusM": 4000, "truckSpeedMps": 15, "maxWaypoints": 20},
             "parking": [{"id": "p", "at": [1.51, 42.5]}], "addedParking": [{"id": "q", "at": [1.54, 42.51]}],
             "noParking": [{"id": "n", "at": [1.6, 42.6], "radiusM": 50}],
             "tasks": [{"id": "t", "at": [1.53, 42.5], "dwellS": 30, "urgent": true, "attributes": {"k": "v"}},
                       {"id": "u", "at": [1.51, 42.51], "arrivesS": 0, "cancelledS": 900},
                       {"id": "v", "at": [1.5, 42.49]}],
             "noFly": [{"id": "z", "marginM": 20,
                        "polygon": [[[1.519, 42.499], [1.521, 42.499], [1.521, 42.501], [1.519, 42.501]]]}],
             "wind": {"speedMps": 2, "fromDeg": 270}}""";

    static final String GEOJSON = """
            {"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:4326"}}, "features": [
             {"id": 1, "properties": {"name": "a", "radius_km": 2, "dwell": 5},
              "geometry": {"type": "Point", "coordinates": [1.5, 42.5]}},
             {"properties": {"type": "CONDITIONAL", "name": [{"lang": "en", "text": "b"}]},
              "geometry": {"type": "GeometryCollection", "layer": {"upper": 120, "upperReference": "AGL"}, "geometries": [
               {"type": "MultiPolygon", "coordinates": [[[[1, 2], [3, 2], [3, 4], [1, 2]], [[2.5, 2.2], [2.8, 2.2], [2.8, 3]]]]},
               {"type": "LineString", "coordinates": [[179, 2], [-179, 2], [180, 4], [179, 2]]}]}}]}""";

    static final String ED_269 = """
            {"features": [{"identifier": "z", "restriction": "PROHIBITED", "applicability": [{"startDateTime": "2020"}],
              "geometry": [{"uomDimensions": "FT", "upperLimit": 400,
                            "horizontalProjection": {"type": "Circle", "center": [1.5, 42.5], "radius": 300}}]}]}""";

    static final String ZONE_FIELDS = """
            [{"properties": {"buffer": "1,500", "units": "ft", "lower": "FL65", "valid_to": "03/04/2031"},
              "geometry": {"type": "LineString", "coordinates": [[1.5, 42.5], [1.6, 42.6], [1.7, 42.5]]}},
             {"properties": {"lowerLimit": {"value": 500, "unit": 1, "referenceDatum": 0}, "end": 1893456000000},
              "geometry": {"type": "Polygon", "coordinates": [[[-180, -90], [180, -90], [180, 90], [-180, 90]],
                                                              [[1.2, 42.2], [1.8, 42.2], [1.8, 42.8]]]}}]""";

    static final String OPEN_AIR = """
            * a comment
            AC R
            AN a
            AL 500ft AGL
            AH FL95
            AA 2030-01-01T12:00Z/NONE
            V X=42:30:00 N 001:30:00 E
            DP 42:30.5N 001:30.0E
            DA 2, 10, 80
            V D=-
            DB 42:30:00 N 001:31:00 E, 42:30:44 N 001:30:00 E
            AC P
            V X=42:33:00 N 001:33:00 E
            DC 0.5
            V W=1
            DY 42:10:00 N 001:10:00 E
            DY 42:12:00 N 001:15:00 E""";

    static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?><kml><Folder><name>a &amp; b</name><!-- c -->
            <Placemark><name>p</name><description><![CDATA[<td>k</td><td>v</td>]]></description>
            <ExtendedData><Data name="radius"><value>50</value></Data></ExtendedData>
            <Point><coordinates>1.5,42.5,0</coordinates></Point></Placemark>
            <Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>1,2 3,2 3,4 1,2</coordinates></LinearRing>
            </outerBoundaryIs></Polygon><gx:Track><gx:coord>1 2 3</gx:coord></gx:Track></Placemark></Folder></kml>""";

    static final String GPX = """
            <gpx><wpt lon="1.5" lat="42.5"><name>a</name><extensions><dwell>3</dwell></extensions></wpt>
            <rte><rtept lon="1" lat="2"/></rte><trk><trkseg><trkpt lon="1" lat="2"/></trkseg></trk></gpx>""";

    static final List<String> TABLES = List.of(
            "id,lat,lon,dwell (min),urgent,Größe\na,42.5,1.5,2,yes,\"x, y\"\nb,42.6,1.6,,no,é\n",
            "Title\nBreite;Länge\n42°30'15.5\"N;1°30'O\nN 42 30,5;0013015.5W\n",
            "name\tWKT\na\tPOINT Z (1.5 42.5 3)\nb\t42.5N, 1.5E\n",
            "lat deg,lat min,lat sec,N/S,lon deg,lon min,lon sec,E/W\n42,30,1,N,1,30,2,W\n");

    static final String PRJ = """
            PROJCS["a",GEOGCS["b",DATUM["D_WGS_1984",SPHEROID["c",6378137.0,298.257223563],TOWGS84[0,0,0]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
            PARAMETER["False_Easting",500000.0],PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],
            PARAMETER["Standard_Parallel_1",40.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

    public static final List<String> SHAPEFILE_PARTS = List.of("a.shp", "a.dbf", "a.prj", "a.cpg", "a.shx");

    public static final List<String> WORKBOOK_PARTS = List.of(
            "xl/s.xml", "xl/t.xml", "xl/f.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml");

    public static final String WORKBOOK = String.join(
            NEXT_FILE,
            """
            <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>
            <c t="inlineStr"><is><t>built</t></is></c></row><row r="2"><c r="A2"><v>42.51</v></c>
            <c r="B2"><f t="shared" si="0" ref="B2:B3">A2-41</f><v>1.51</v></c><c r="C2" s="0"><v>35858</v></c></row>
            </sheetData></worksheet>""",
            "<sst><si><t>lat</t></si><si><t>lon</t></si></sst>",
            "<styleSheet><cellXfs><xf numFmtId=\"14\"/></cellXfs></styleSheet>",
            """
            <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
            <sheets><sheet name="a" sheetId="1" r:id="r1"/></sheets></workbook>""",
            "<Relationships><Relationship Id=\"r1\" Target=\"s.xml\"/></Relationships>",
            """
            <Types><Override PartName="/xl/t.xml" ContentType="%1$s.sharedStrings+xml"/>
            <Override PartName="/xl/f.xml" ContentType="%1$s.styles+xml"/></Types>""".formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"));

    public static final List<String> ODS_PARTS = List.of("content.xml", "mimetype");

    public static final String ODS = """
            <document-content><style name="h"><table-properties display="false"/></style>
            <table name="new"><table-row><table-cell number-columns-repeated="2"/><table-cell><p>lat</p>
            <annotation><p>x y</p></annotation></table-cell><table-cell><p>lon</p></table-cell>
            <table-cell><p><span>dwell</span></p></table-cell></table-row>
            <table-row><covered-table-cell number-columns-repeated="2"/>
            <table-cell value-type="float" value="42.531"><p>43</p></table-cell><table-cell><p>1,576</p></table-cell>
            <table-cell value-type="time" time-value="PT00H15M00S"/></table-row>
            <table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="16384"/></table-row></table>
            <table name="old" style-name="h"><table-row><table-cell><p>a</p></table-cell></table-row></table>
            </document-content>""" + NEXT_FILE + "application/vnd.oasis.opendocument.spreadsheet";

    public static final String QGC_PLAN = """
            {"fileType": "Plan", "mission": {"items": [
             {"command": 22, "frame": 3, "params": [0, 0, 0, null, 42.53, 1.575, 50]},
             {"command": 16, "frame": 3, "params": [5, 0, 0, null], "coordinate": [42.531, 1.576, 50]},
             {"command": 93, "frame": 2, "params": [7, -1, -1, -1, 0, 0, 0]},
             {"complexItemType": "survey", "TransectStyleComplexItem": {"Items": [
              {"command": 16, "frame": 3, "params": [0, 0, 0, null, 42.536, 1.587, 50]},
              {"command": 206, "frame": 2, "params": [25, 0, 1, 0, 0, 0, 0]}]}},
             {"complexItemType": "StructureScan"}]}}""";

    public static final String ESRI_JSON = """
            {"spatialReference": {"wkid": 25831}, "exceededTransferLimit": true, "features": [
             {"attributes": {"id": 1}, "geometry": {"x": 383037, "y": 4709766}},
             {"geometry": {"curveRings": [[[0, 0], [0, 9], {"c": [[0, 0], [4, 4]]}], [[1, 4], [2, 4], [2, 5]]]}}]}""";

    public static final String OSM = """
            <osm><node id="1" lon="20" lat="10"><tag k="power" v="tower"/></node><node id="2" lon="20.01" lat="10"/>
            <node id="-3" lon="20.01" lat="10.01"><tag k="place" v="town"/><tag k="name" v="a"/></node>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="tertiary"/><tag k="maxspeed" v="50 mph"/></way>
            <way id="2"><nd ref="1"/><nd ref="2"/><nd ref="-3"/><nd ref="1"/><tag k="amenity" v="parking"/></way>
            <relation id="1"><member type="way" ref="2" role="outer"/><tag k="type" v="multipolygon"/>
            <tag k="natural" v="water"/></relation></osm>""";

    private Samples() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Zips the files that stand one after another in the content. */
    public static byte[] zip(List<String> names, byte[] content) throws IOException {
        String[] parts = new String(content, StandardCharsets.ISO_8859_1).split(NEXT_FILE, names.size());
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < parts.length; i++) {
            files.put(names.get(i), parts[i].getBytes(StandardCharsets.ISO_8859_1));
        }
        return Zips.of(files);
    }

    /** The same sheets as {@link #ODS}. */
    public static byte[] xls() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet("new");
            var header = sheet.createRow(0);
            List.of("lat", "lon", "dwell")
                    .forEach(name -> header.createCell(header.getPhysicalNumberOfCells() + 2)
                            .setCellValue(name));
            var row = sheet.createRow(1);
            row.createCell(2).setCellValue(42.531);
            row.createCell(3).setCellValue("1,576");
            row.createCell(4).setCellValue(15.0 / 24 / 60);
            var time = book.createCellStyle();
            time.setDataFormat(book.createDataFormat().getFormat("h:mm:ss"));
            row.getCell(4).setCellStyle(time);
            book.createSheet("old").createRow(0).createCell(0).setCellValue("a");
            book.setSheetHidden(1, true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** A line of two points, with its table, its system and its index. */
    public static byte[] shapefile() {
        ByteBuffer shp = ByteBuffer.allocate(188).putInt(9994).putInt(24, 94);
        shp.position(100).putInt(1).putInt(40).order(ByteOrder.LITTLE_ENDIAN).putInt(3);
        shp.position(144).putInt(1).putInt(2).putInt(0);
        shp.putDouble(400_000).putDouble(4_700_000).putDouble(401_000).putDouble(4_700_500);
        ByteBuffer dbf = ByteBuffer.allocate(70).order(ByteOrder.LITTLE_ENDIAN);
        dbf.putInt(3).putInt(1).putShort((short) 65).putShort((short) 5);
        dbf.put(32, utf8("kv")).put(43, (byte) 'N').put(48, (byte) 4).put(64, utf8("\r 1.50"));
        ByteBuffer shx = ByteBuffer.allocate(108).putInt(24, 54).putInt(100, 50);
        List<String> parts = Stream.of(shp.array(), dbf.array(), utf8(PRJ), utf8("1252"), shx.array())
                .map(part -> new String(part, StandardCharsets.ISO_8859_1))
                .toList();
        return String.join(NEXT_FILE, parts).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One road, as the inside of a PBF's block. */
    public static byte[] osmBlock() {
        return Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(Stream.of("", "highway", "tertiary")
                                .map(ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L))
                                .addAllLon(List.of(200_000_000L, 100_000L))
                                .addAllLat(List.of(100_000_000L, 0L))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(1)
                                .addKeys(1)
                                .addVals(2)
                                .addAllRefs(List.of(1L, 1L))))
                .build()
                .toByteArray();
    }

    public static byte[] pbf(byte[] block) throws IOException {
        return pbf(
                Fileformat.Blob.newBuilder().setRaw(ByteString.copyFrom(block)).build());
    }

    public static byte[] pbf(Fileformat.Blob data) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write("OSMHeader", Fileformat.Blob.newBuilder().setRaw(ByteString.EMPTY).build(), new DataOutputStream(file));
        write("OSMData", data, new DataOutputStream(file));
        return file.toByteArray();
    }

    private static void write(String type, Fileformat.Blob blob, DataOutputStream out) throws IOException {
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}
