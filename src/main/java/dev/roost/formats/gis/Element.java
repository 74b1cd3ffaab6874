package dev.roost.formats.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An XML element. Names are in lower case and have no prefix, since tools agree on neither. */
public record Element(String name, int line, Map<String, String> attributes, List<Element> children, String text) {

    /** The text of the first child of this name, or nothing. */
    String text(String child) {
        return children.stream()
                .filter(each -> each.name.equals(child))
                .findFirst()
                .map(Element::text)
                .orElse("");
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The outermost elements of these names, at any depth. */
    List<Element> find(String... names) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            found.addAll(Arrays.asList(names).contains(child.name) ? List.of(child) : child.find(names));
        }
        return found;
    }
}
