package dev.roost.formats.export;

import dev.roost.formats.gis.Shape;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Position;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** Writes a plan's map as KML, with a folder for each kind of thing and sorties at their heights where known. */
final class PlanKml {
    /** The colour is KML's: opacity, blue, green, red. */
    private record Folder(String kind, String title, String colour) {}

    private static final List<Folder> FOLDERS = List.of(
            new Folder("base", "Base", "ff333333"),
            new Folder("stop", "Stops", "ffb27200"),
            new Folder("pad", "Pads", "ff009fe6"),
            new Folder("drive", "Drives", "ffb27200"),
            new Folder("sortie", "Sorties", "ff009fe6"),
            new Folder("task", "Tasks", "ff739e00"),
            new Folder("unserved", "Unserved tasks", "ffa779cc"),
            new Folder("zone", "No-fly zones", "ff2020d5"));

    private PlanKml() {}

    static byte[] write(String name, List<String> warnings, List<MapItems.Item> items) {
        Xml xml = new Xml()
                .open("kml", "xmlns", "http://www.opengis.net/kml/2.2")
                .open("Document")
                .leaf("name", name);
        if (!warnings.isEmpty()) {
            xml.leaf("description", String.join("\n", warnings));
        }
        for (Folder folder : FOLDERS) {
            xml.open("Style", "id", folder.kind());
            xml.open("IconStyle").leaf("color", folder.colour()).close();
            xml.open("LineStyle")
                    .leaf("color", folder.colour())
                    .leaf("width", 3)
                    .close();
            xml.open("PolyStyle")
                    .leaf("color", "50" + folder.colour().substring(2))
                    .close()
                    .close();
        }
        for (Folder folder : FOLDERS) {
            List<MapItems.Item> inside = items.stream()
                    .filter(item -> item.kind().equals(folder.kind()))
                    .toList();
            if (!inside.isEmpty()) {
                xml.open("Folder").leaf("name", folder.title());
                inside.forEach(item -> placemark(xml, item));
                xml.close();
            }
        }
        return xml.bytes();
    }

    private static void placemark(Xml xml, MapItems.Item item) {
        xml.open("Placemark")
                .leaf("name", item.name())
                .leaf("styleUrl", "#" + item.kind())
                .open("ExtendedData");
        item.properties()
                .forEach((key, value) -> xml.open("Data", "name", key)
                        .leaf(
                                "value",
                                value instanceof Number number
                                        ? Words.number(number.doubleValue(), 2)
                                        : value.toString())
                        .close());
        xml.close();
        if (item.shape() instanceof Shape.Area area) {
            polygon(xml, area.rings());
        } else {
            xml.open(item.shape() instanceof Shape.Line ? "LineString" : "Point");
            if (!item.altitudesM().isEmpty()) {
                xml.leaf("altitudeMode", "absolute");
            } else if (item.shape() instanceof Shape.Line) {
                xml.leaf("tessellate", 1);
            }
            xml.leaf("coordinates", coordinates(item.shape().positions(), item.altitudesM()))
                    .close();
        }
        xml.close();
    }

    private static void polygon(Xml xml, List<List<Position>> rings) {
        List<Polygon> pieces = Antimeridian.cutArea(rings);
        if (pieces.size() != 1) {
            xml.open("MultiGeometry");
        }
        for (Polygon piece : pieces) {
            xml.open("Polygon");
            String side = "outerBoundaryIs";
            for (List<Position> ring : Polygons.rings(piece, corner -> new Position(corner.x, corner.y))) {
                xml.open(side)
                        .open("LinearRing")
                        .leaf("coordinates", coordinates(ring, List.of()))
                        .close()
                        .close();
                side = "innerBoundaryIs";
            }
            xml.close();
        }
        if (pieces.size() != 1) {
            xml.close();
        }
    }

    private static String coordinates(List<Position> positions, List<Double> altitudesM) {
        return IntStream.range(0, positions.size())
                .mapToObj(i -> Words.degrees(positions.get(i).x()) + ","
                        + Words.degrees(positions.get(i).y())
                        + (altitudesM.isEmpty() ? "" : "," + Words.number(altitudesM.get(i), 2)))
                .collect(Collectors.joining(" "));
    }
}
