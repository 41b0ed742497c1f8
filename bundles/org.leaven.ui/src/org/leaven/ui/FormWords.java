package org.leaven.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Reactor;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Problem;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;

/** Words messages for the forms, which show labels where files have tags and the command line has options. */
public final class FormWords {
    private static final Pattern MISSING = Pattern.compile("^(?:<\\w+>|The \\w+) has no \\w+\\.(?: Add it\\.)?");
    private static final Pattern SUBJECT = Pattern.compile("^(\\w+): ");
    private static final Pattern ELEMENTS = Pattern.compile("<(\\w+)> elements");
    private static final Pattern TAG = Pattern.compile("<(\\w+)>");
    private static final Pattern OPTION = Pattern.compile("--([a-z]+)");

    /** A name that no sentence would have, and that is no part of a quoted formula or of an id. */
    private static final Pattern CAMEL_CASE = Pattern.compile(
            "(?<![\\w.'])[a-z]{2,}(?:[A-Z][a-z]+)+(?![\\w']|\\.\\w)|'([a-z]\\w+)'(?= has no effect| follows its| \\()");

    /** Pairs of a pattern and what stands for it. */
    private static final List<String> PHRASES = List.of(
            "(?m)^(?:/|\\w:\\\\).*?([^/\\\\]+\\.(?:leaven|comparison)):(\\d+): ",
            "$1, line $2: ",
            "Use one of: [^\n]{60,}",
            "Add it, or press Ctrl+Space for the names that there are.",
            "'leaven describe' lists (?:them|its parameters)",
            "Pick one from the list, or press Ctrl+Space in a formula",
            "; 'leaven list' shows those in the library",
            ", from the Library view",
            "; 'leaven data' shows how each is read",
            "",
            "Start from 'leaven new' or an example",
            "Start from File > New or an example",
            "Use 'leaven compare' on it",
            "Open it under a name that ends in .comparison",
            "Add a variation; on the command line, .*\"\\.",
            "Add a parameter to vary.",
            "; on the command line, with [^.]*",
            "",
            " On the command line, --debug shows where\\.",
            "",
            " \\(--samples\\)",
            "",
            ", as --set does",
            ", as a condition of the study does",
            ", or with --set",
            "",
            "at one of its rows with --set",
            "with the values of one of its rows",
            "with --set for others",
            "with other values",
            " In a design, that is the unit of the column's mapping\\.",
            "",
            "--unit \"[^\"=]*=([^\"]*)\"",
            "$1 under --unit",
            "with --set",
            "with a condition",
            "with signed=\"true\"",
            "under 'Can go negative'",
            "such as maximum=\"Xm\"",
            "such as Xm",
            "Give it the attribute unit",
            "Name it under 'Unit'",
            "so it has no units\\. Remove the attribute",
            "so it has no units. Clear the field",
            "Give it when, or at and every, or both",
            "Give it either, or both",
            "--map \"([^\"=]*)=-\"",
            "--map - for $1",
            "--map \"COLUMN=[A-Z]+\"( or --map \"COLUMN=[A-Z]+\")?",
            "--map",
            " for COLUMN",
            "");

    private static final Map<String, String> OPTIONS =
            Map.of("map", "Use as", "split", "One experiment for each", "set", "Conditions");

    private FormWords() {}

    /** A problem as it is shown at its field. */
    public static String of(Problem problem, Optional<EObject> root) {
        String path = problem.place().path();
        String message = (problem.cause() + " " + problem.remedy()).strip();
        Optional<EObject> holder = root.flatMap(found -> Elements.find(found, path));
        if (holder.isPresent()
                && holder.get().eClass().getEStructuralFeature(path.substring(path.indexOf('@') + 1))
                        instanceof EAttribute attribute) {
            String label = Declaration.of(attribute).label();
            if (!holder.get().eIsSet(attribute)) {
                message = MISSING.matcher(message)
                        .replaceFirst(Matcher.quoteReplacement(
                                "The " + Parts.describe(holder.get()) + " needs its '" + label + "'."));
            }
            message = SUBJECT.matcher(message)
                    .replaceFirst(subject -> Matcher.quoteReplacement(
                            subject.group(1).equals(attribute.getName())
                                    ? subject(holder.get(), attribute) + ": "
                                    : subject.group()));
        }
        List<EClass> reactor = root.stream()
                .filter(Design.class::isInstance)
                .flatMap(design -> Parts.within(
                        holder.flatMap(Parts::node).map(EObject.class::cast).orElse(design)))
                .filter(Reactor.class::isInstance)
                .map(EObject::eClass)
                .toList();
        List<EClass> types = Stream.concat(reactor.stream(), coreTypes()).toList();
        return CAMEL_CASE
                .matcher(of(message))
                .replaceAll(name -> Matcher.quoteReplacement(label(
                                Objects.requireNonNullElse(name.group(1), name.group()),
                                name.group(1) == null ? types : reactor)
                        .orElse(name.group())))
                .replaceAll("'([^']+)' \\(\\1\\)", "'$1'")
                .replaceFirst("^rate of", "Rate of")
                .replaceFirst("^coefficient of", "Coefficient of");
    }

    /** A message under a table must say which row it is about. */
    private static String subject(EObject holder, EAttribute attribute) {
        return holder.eContainer() != null
                        && holder.eContainmentFeature().isMany()
                        && !attribute.getName().equals("name")
                ? new Mention(holder, attribute, 0, "", List.of()).inWords()
                : Declaration.of(attribute).label();
    }

    /** Any message. */
    public static String of(String message) {
        String plain = message;
        for (int i = 0; i < PHRASES.size(); i += 2) {
            plain = plain.replaceAll(PHRASES.get(i), PHRASES.get(i + 1));
        }
        plain = ELEMENTS.matcher(plain).replaceAll("rows");
        plain = TAG.matcher(plain)
                .replaceAll(tag -> coreTypes()
                        .filter(type -> Elements.name(type).equals(tag.group(1)))
                        .map(Parts::noun)
                        .findFirst()
                        .orElse(tag.group()));
        return OPTION.matcher(plain)
                .replaceAll(option -> Optional.ofNullable(OPTIONS.get(option.group(1)))
                        .map(label -> "'" + label + "'")
                        .or(() -> label(
                                option.group(1),
                                List.of(
                                        LeavenPackage.Literals.DATA,
                                        LeavenPackage.Literals.MAPPING,
                                        LeavenPackage.Literals.FIT)))
                        .orElse(option.group()));
    }

    private static Stream<EClass> coreTypes() {
        return LeavenPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    private static Optional<String> label(String name, List<EClass> types) {
        return types.stream()
                .map(type -> type.getEStructuralFeature(name))
                .filter(EAttribute.class::isInstance)
                .map(attribute -> "'" + Declaration.detail(attribute, "label") + "'")
                .findFirst();
    }
}
