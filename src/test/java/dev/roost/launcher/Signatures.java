package dev.roost.launcher;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a Java program can use of Roost, and finds what a later version has taken from such a list. A class's name
 * is followed by indented signatures, its own and those it inherits. Each may end in restrictions, which a later version
 * may lift but not add.
 */
final class Signatures {
    static final Path FOLDER = Path.of("src/test/resources/signatures");

    /** These are offered through their routes and commands. */
    private static final String UNPROMISED = "dev\\.roost\\.(missions|web|cli)\\..*";

    private static final Set<String> OF_EVERY_OBJECT =
            Set.of("boolean equals(Object)", "int hashCode()", "String toString()");
    private static final String INDENT = "  ";
    private static final String RESTRICTED = " : ";
    /** Restricts a class that no program can extend or implement. */
    private static final String CLOSED = "closed";

    private static final String ABSTRACT = "abstract";

    private Signatures() {}

    static List<String> listing() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.roost").stream()
                        .filter(type -> !type.getName().matches(UNPROMISED))
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .map(JavaClass::reflect)
                        .filter(Signatures::isVisible)
                        .flatMap(type -> listing(type).stream())
                        .toList();
    }

    static List<String> listing(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.getName()));
        signatures(type, false)
                .forEach((signature, restrictions) -> lines.add(INDENT
                        + signature
                        + (restrictions.isEmpty() ? "" : RESTRICTED + String.join(" ", restrictions))));
        return lines;
    }

    /** What a program written against the listing would no longer compile or link with. */
    static List<String> breaks(List<String> listing) {
        Map<String, Map<String, Set<String>>> classes = new LinkedHashMap<>();
        Map<String, Set<String>> members = null;
        for (String line : listing) {
            if (line.startsWith(INDENT)) {
                String[] parts = line.strip().split(RESTRICTED);
                members.put(parts[0], parts.length == 1 ? Set.of() : Set.of(parts[1].split(" ")));
            } else {
                members = classes.computeIfAbsent(line, name -> new LinkedHashMap<>());
            }
        }
        List<String> breaks = new ArrayList<>();
        classes.forEach((name, released) -> breaks(name, released).forEach(fault -> breaks.add(name + " " + fault)));
        return breaks;
    }

    private static List<String> breaks(String name, Map<String, Set<String>> released) {
        Class<?> type;
        try {
            type = Class.forName(name, false, Signatures.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return List.of("is gone");
        }
        if (!isVisible(type)) {
            return List.of("is no longer public");
        }
        boolean wasOpen = released.values().stream().noneMatch(restrictions -> restrictions.contains(CLOSED));
        Map<String, Set<String>> present = signatures(type, true);
        List<String> breaks = new ArrayList<>();
        released.forEach((signature, restrictions) -> {
            if (!present.containsKey(signature)) {
                breaks.add("has lost " + signature);
                return;
            }
            present.get(signature).stream()
                    .filter(restriction -> !restrictions.contains(restriction))
                    .filter(restriction -> wasOpen || !isMethod(signature) || restriction.equals("protected"))
                    .forEach(restriction -> breaks.add("has made " + restriction + ": " + signature));
        });
        present.forEach((signature, restrictions) -> {
            if (wasOpen && isMethod(signature) && restrictions.contains(ABSTRACT) && !released.containsKey(signature)) {
                breaks.add("has gained the abstract " + signature);
            }
        });
        return breaks;
    }

    /** @param isWhole whether to include the members that come from the JDK and other libraries */
    private static Map<String, Set<String>> signatures(Class<?> type, boolean isWhole) {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        Set<String> restrictions = restrictions(type.getModifiers() & ~Modifier.FINAL);
        if (!isOpen(type)) {
            restrictions.add(CLOSED);
        }
        if (type.isEnum()) {
            restrictions.remove(ABSTRACT);
        }
        found.put((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()), restrictions);
        supertypes(type).map(Signatures::name).sorted().forEach(parent -> found.put("is " + parent, Set.of()));

        Map<String, Set<String>> members = new TreeMap<>();
        members(type)
                .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()))
                .forEach(member -> {
                    Set<String> limits = restrictions(member.getModifiers());
                    if (isWhole || limits.contains(ABSTRACT) || isOurs(member.getDeclaringClass())) {
                        members.putIfAbsent(signature(member), limits);
                    }
                });
        members.keySet().removeAll(OF_EVERY_OBJECT);
        found.putAll(members);
        return found;
    }

    /** The nearest declaration comes first. */
    private static Stream<Member> members(Class<?> type) {
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            members.addAll(List.of(owner.getDeclaredFields()));
            members.addAll(List.of(owner.getDeclaredMethods()));
        }
        members.addAll(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        return members.stream();
    }

    private static Stream<Type> supertypes(Class<?> type) {
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            parents.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        Stream.Builder<Type> found = Stream.builder();
        for (int i = 0; i < parents.size(); i++) {
            if (isVisible(parents.get(i))) {
                found.add(generic.get(i));
            }
            // What the JDK's own types extend differs from one JDK to the next.
            if (isOurs(parents.get(i))) {
                supertypes(parents.get(i)).forEach(found);
            }
        }
        return found.build();
    }

    private static String signature(Member member) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (!(member instanceof Executable code)) {
            return prefix + name(((Field) member).getGenericType()) + " " + member.getName();
        }
        String head =
                code instanceof Method method ? name(method.getGenericReturnType()) + " " + code.getName() : "new";
        String parameters = names(Stream.of(code.getGenericParameterTypes()), ", ");
        String checked = names(
                Stream.of(code.getExceptionTypes())
                        .filter(fault -> !RuntimeException.class.isAssignableFrom(fault))
                        .sorted(Comparator.comparing(Class::getName)),
                ", ");
        return prefix
                + (variables(code.getTypeParameters()) + " " + head).strip()
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(each -> each.getName() + " extends " + names(Stream.of(each.getBounds()), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Stream<? extends Type> types, String separator) {
        return types.map(Signatures::name).collect(Collectors.joining(separator));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(java\\.(lang|util)\\.(?=[A-Z])|dev\\.roost\\.)", "");
    }

    private static Set<String> restrictions(int modifiers) {
        String words = Modifier.toString(modifiers & (Modifier.PROTECTED | Modifier.FINAL | Modifier.ABSTRACT));
        return new TreeSet<>(words.isEmpty() ? List.of() : List.of(words.split(" ")));
    }

    private static boolean isMethod(String signature) {
        return signature.contains("(");
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.roost.");
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
