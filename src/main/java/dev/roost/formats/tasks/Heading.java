package dev.roost.formats.tasks;

import dev.roost.model.Limit;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A column's name as lower-case words without accents, and what those words mean. */
record Heading(List<String> words) {
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern NEW_WORD =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=[A-Za-z])(?=\\p{IsHan})|(?<=\\p{IsHan})(?=[A-Za-z])");
    private static final String AXIS = "(?<!\\p{L})(latitude|longitude|lat|long|lon|lng)";
    /** "Latitudes" is a plural. */
    private static final String SHORT_AXIS = "(?<!\\p{L})(lat|long|lon|lng)";
    /** Words that are run together, as in LATDEG and LONM, and signs that stand for words. */
    private static final List<Map.Entry<Pattern, String>> SPELT_OUT = List.of(
            Map.entry(Pattern.compile("\\blat(?=lo?n)|\\b(lo?ng?)(?=lat)"), "$0 "),
            Map.entry(Pattern.compile(AXIS + "(?=deg|min|sec|hem|dir|(ns|ew|dms|d)(?!\\p{L}))"), "$0 "),
            Map.entry(Pattern.compile(SHORT_AXIS + "m(?!\\p{L})"), "$1 min"),
            Map.entry(Pattern.compile(SHORT_AXIS + "s(?!\\p{L})"), "$1 sec"),
            Map.entry(Pattern.compile("(?<![\\p{L}\\d])°(?!\\p{L})"), " deg "),
            Map.entry(Pattern.compile("(?<![\\p{L}\\d])(''|′′|[\"”])(?!\\p{L})"), " sec "),
            Map.entry(Pattern.compile("(?<![\\p{L}\\d])['′’](?!\\p{L})"), " min "));

    /** What a column of coordinates can hold. */
    enum Axis {
        LONGITUDE(
                "lon lng long longitude longitudes longitud longitudine lange laenge langengrad laengengrad lengte "
                        + "lengtegraad długosc dlugosc delka langd længde længdegrad lengdegrad pituusaste hosszusag "
                        + "boylam longitudinea ilguma garums pikkus dolžina dužina dĺžka дължина lonwgs longitudedd долгота довгота μηκος londd longdd declong xlong 经度 經度 経度 东经 경도"),
        LATITUDE(
                "lat latitude latitudes lattitude latitud latitudine breite breitengrad breedte breedtegraad szerokosc "
                        + "sirka bredd bredde breddegrad leveysaste szelesseg enlem latitudinea platuma platums laius širina ширина latwgs latitudedd широта πλατος latdd declat ylat "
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

    /** What a column can hold of a latitude or a longitude. */
    enum Part {
        DEGREES(
                "d dd ddd deg degs degree degrees dg g gg gr grad grado grados grau graus gradi graden degre degres stopnie град градусы 度"),
        MINUTES("m mm mn min mins minute minutes minuten minuto minutos minuti minuty primi мин минуты 分"),
        SECONDS(
                "s ss sc sec secs second seconds sek sekunde sekunden sekundy seg segundo segundos seconde secondes seconden secondi сек секунды 秒"),
        SIDE("ns ew we eo hem hemi hemis hemisphere hemisferio h dir direction ref sign card cardinal orientation");

        private final Set<String> names;

        Part(String names) {
            this.names = Set.of(names.split(" ", -1));
        }
    }

    static Heading of(String text) {
        return whole(text.substring(0, Math.min(text.length(), Limit.LABEL.most())));
    }

    private static Heading whole(String text) {
        String plain = ACCENT.matcher(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKD))
                .replaceAll("");
        plain = NEW_WORD.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT);
        for (Map.Entry<Pattern, String> rule : SPELT_OUT) {
            plain = rule.getKey().matcher(plain).replaceAll(rule.getValue());
        }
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

    boolean names(Axis axis) {
        return indexOf(axis) >= 0;
    }

    boolean has(Part part) {
        return words.stream().anyMatch(part.names::contains);
    }

    /** This part alone: "Latitude (deg min sec)" is a whole coordinate. */
    boolean gives(Part part) {
        return has(part) && !has(Part.DEGREES) && !namesSidesOf(Axis.LATITUDE);
    }

    boolean isOnly(Part part) {
        return !words.isEmpty() && part.names.containsAll(words);
    }

    boolean isBlank() {
        return words.isEmpty();
    }

    /** As "N/S" does for a latitude. */
    boolean namesSidesOf(Axis axis) {
        return axis == Axis.LATITUDE
                ? has("ns") || (has("n", "north") && has("s", "south"))
                : has("ew", "we", "eo") || (has("e", "east") && has("w", "o", "west"));
    }

    /** As "Pole lat" is with "Pole longitude (deg)", and is not with "Depot lon". */
    boolean isAboutSameAs(Heading other) {
        return subject().equals(other.subject());
    }

    private List<String> subject() {
        return words.stream()
                .filter(word -> Arrays.stream(Axis.values()).noneMatch(axis -> axis.names.contains(word)))
                .filter(word -> Arrays.stream(Part.values()).noneMatch(part -> part.names.contains(word)))
                .toList();
    }

    boolean has(String... any) {
        return Arrays.stream(any).anyMatch(words::contains);
    }

    boolean is(String... any) {
        return Arrays.asList(any).contains(String.join(" ", words));
    }
}
