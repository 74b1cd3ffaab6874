package dev.roost.formats.tasks;

import dev.roost.model.Limit;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A column's name as lower-case words without accents, and what those words mean. */
record Heading(List<String> words) {
    /** What a column of coordinates can hold. */
    enum Axis {
        LONGITUDE(
                "lon lng long longitude longitudes longitud longitudine lange laenge langengrad laengengrad lengte "
                        + "lengtegraad długosc dlugosc delka langd længde længdegrad lengdegrad pituusaste hosszusag "
                        + "boylam longitudinea ilguma garums pikkus dolžina dužina dĺžka дължина lond lonwgs longitudedd долгота довгота μηκος londd longdd declong xlong 经度 經度 経度 东经 경도"),
        LATITUDE(
                "lat latitude latitudes lattitude latitud latitudine breite breitengrad breedte breedtegraad szerokosc "
                        + "sirka bredd bredde breddegrad leveysaste szelesseg enlem latitudinea platuma platums laius širina ширина latd latwgs latitudedd широта πλατος latdd declat ylat "
                        + "纬度 緯度 北纬 위도"),
        EASTING(
                "x e east easting eastings ost ostwert rechtswert rechts rw este est leste oost xcoord coordx utmx xutm xkoord xcoordinate xkoordinate xkoordinat xpos posx xlambert oest øst 横坐标"),
        NORTHING(
                "y n north northing northings nord nordwert hochwert hoch hw norte noord ycoord coordy utmy yutm ykoord ycoordinate ykoordinate ykoordinat ypos posy ylambert 纵坐标");

        private final Set<String> names;

        Axis(String names) {
            this.names = Set.copyOf(whole(names).words());
        }
    }

    static Heading of(String text) {
        return whole(text.substring(0, Math.min(text.length(), Limit.LABEL.most())));
    }

    private static Heading whole(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=[A-Za-z])(?=\\p{IsHan})|(?<=\\p{IsHan})(?=[A-Za-z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\blat(?=lo?n)|\\b(lo?ng?)(?=lat)", "$0 ");
        return new Heading(Arrays.stream(plain.split("\\P{L}+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    /** Which word names the axis, or -1. Chinese has no spaces, so there a part of a word counts. */
    int indexOf(Axis axis) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (axis.names.contains(word)
                    || (Character.isIdeographic(word.charAt(0))
                            && axis.names.stream().anyMatch(word::contains))) {
                return i;
            }
        }
        return -1;
    }

    boolean has(String... any) {
        return Arrays.stream(any).anyMatch(words::contains);
    }

    boolean is(String... any) {
        return Arrays.asList(any).contains(String.join(" ", words));
    }
}
