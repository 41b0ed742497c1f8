package org.leaven.sbml.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;

/** Takes the packages of Level 3 out of a file: those that change no number with a note, the others by refusing it. */
final class SbmlPackages {
    private static final Pattern NAMESPACE =
            Pattern.compile("\\{?http://www\\.sbml\\.org/sbml/level3/version\\d+/(\\w+)/version\\d+(}.*)?");
    private static final Pattern SYMBOL = Pattern.compile("http://www\\.sbml\\.org/sbml/symbols/(\\w+)/\\w+");
    private static final Set<String> WITHOUT_EFFECT = Set.of("layout", "render", "groups");
    private static final Map<String, String> PURPOSES = Map.of(
            "comp", " (hierarchical models)",
            "fbc", " (flux balance constraints)",
            "qual", " (qualitative models)",
            "multi", " (multistate species)",
            "distrib", " (distributions)",
            "spatial", " (spatial processes)",
            "dyn", " (dynamic structures)");

    /** Where each is first used. */
    private final Map<String, Place> used = new LinkedHashMap<>();

    private SbmlPackages() {}

    /**
     * Removes their elements and attributes, and returns a note about each package that was used.
     *
     * @throws ProblemException with each package that could change the results
     */
    static List<String> remove(XmlElement root) {
        // This attribute belongs to the declaration of a package, which is no use of it.
        root.attributes().keySet().removeIf(key -> key.endsWith("}required") && of(key).isPresent());
        SbmlPackages packages = new SbmlPackages();
        packages.strip(root);
        ProblemException.throwIfAny(packages.used.entrySet().stream()
                .filter(one -> !WITHOUT_EFFECT.contains(one.getKey()))
                .map(one -> refusal(one.getKey(), one.getValue()))
                .toList());
        return packages.used.keySet().stream()
                .map(name -> "What the file has of the package '" + name + "' is left out. It changes no number.")
                .toList();
    }

    private static Problem refusal(String name, Place place) {
        return new Problem(
                place,
                "The model uses the SBML package '" + name + "'" + PURPOSES.getOrDefault(name, "")
                        + ", which is not supported.",
                name.equals("comp") || name.equals("arrays")
                        ? "Flatten the model to core SBML in the program that made it."
                        : "Export it as a kinetic model in core SBML, without this package.");
    }

    private static Optional<String> of(String namespace) {
        if (namespace.endsWith("/core") || !namespace.contains("/level3/")) {
            return Optional.empty();
        }
        Matcher parts = NAMESPACE.matcher(namespace);
        return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
    }

    private boolean note(Optional<String> name, XmlElement user) {
        name.ifPresent(one -> used.putIfAbsent(one, user.place()));
        return name.isPresent();
    }

    private void strip(XmlElement element) {
        if (element.name().equals("annotation") || element.name().equals("notes")) {
            return;
        } else if (element.name().equals("csymbol")) {
            Matcher symbol = SYMBOL.matcher(element.attributes().getOrDefault("definitionURL", ""));
            note(symbol.matches() ? Optional.of(symbol.group(1)) : Optional.empty(), element);
        }
        element.attributes().keySet().removeIf(key -> note(of(key), element));
        element.content().removeIf(item -> {
            if (item instanceof XmlElement child) {
                boolean ofPackage = note(of(child.namespace()), child);
                strip(child);
                return ofPackage;
            }
            return false;
        });
    }
}
