package org.leaven.model.names;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.FormulaParser;
import org.leaven.model.Coefficient;
import org.leaven.model.Content;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.Node;
import org.leaven.model.Organism;
import org.leaven.model.Provenance;
import org.leaven.model.Species;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;

/**
 * A place where a model names something.
 *
 * @param start the position of the name in the attribute's text
 * @param sorts what it may stand for, in the order in which that is tried
 */
public record Mention(EObject holder, EAttribute attribute, int start, String text, List<Referent> sorts) {
    private static final Pattern LISTED = Pattern.compile("[^,\\s]+");
    private static final Pattern OF_SERIES = Pattern.compile("(?:final|min|max)\\.(.+)");
    private static final Pattern OF_SCHEDULE = Pattern.compile("(.+)\\.point\\d+\\.(?:time|value)");

    /** All mentions in a part and in what it holds. */
    public static List<Mention> within(EObject part) {
        return Parts.within(part)
                .flatMap(holder -> holder.eClass().getEAllAttributes().stream()
                        .filter(holder::eIsSet)
                        .flatMap(attribute -> in(holder, attribute).stream()))
                .toList();
    }

    /** Those in one attribute, from left to right. */
    public static List<Mention> in(EObject holder, EAttribute attribute) {
        String text = Objects.toString(holder.eGet(attribute), "");
        List<Referent> sorts = Referent.of(attribute);
        if (sorts.isEmpty()) {
            return List.of();
        }
        List<MatchResult> names = isFormula(attribute)
                ? FormulaParser.names(text)
                : LISTED.matcher(text).results().toList();
        return names.stream()
                .map(name -> new Mention(holder, attribute, name.start(), name.group(), sorts).core())
                .toList();
    }

    /** The series in final.glucose, and the parameter in feedRate.point2.time. */
    Mention core() {
        Matcher series = OF_SERIES.matcher(text);
        Matcher parameter = OF_SCHEDULE.matcher(text);
        if (sorts.contains(Referent.METRIC) && series.matches()) {
            return new Mention(holder, attribute, start + series.start(1), series.group(1), List.of(Referent.SERIES));
        }
        return sorts.contains(Referent.PARAMETER) && parameter.matches()
                ? new Mention(holder, attribute, start, parameter.group(1), List.of(Referent.PARAMETER))
                : this;
    }

    Mention reading(String other) {
        return new Mention(holder, attribute, start, other, sorts);
    }

    static boolean isFormula(EAttribute attribute) {
        return attribute.getEAttributeType().getName().equals("FormulaText");
    }

    public boolean isInFormula() {
        return isFormula(attribute);
    }

    /** The organism whose names hold here, if any does. A content is read with those of the first organism that has its species. */
    public Optional<Organism> organism() {
        if (holder instanceof Content && holder.eContainer() instanceof Species species) {
            return Parts.withNamesakes(species).stream()
                    .map(EObject::eContainer)
                    .filter(Organism.class::isInstance)
                    .map(Organism.class::cast)
                    .findFirst();
        }
        return Elements.part(holder)
                .filter(part -> part instanceof Organism && !(holder instanceof Provenance))
                .map(Organism.class::cast);
    }

    /** The part of a plant whose name may be left out here, as that of an influent is in the mappings of its table. */
    public Optional<Node> node() {
        if (attribute == LeavenPackage.Literals.DRAW__THROUGH) {
            return Parts.end(holder, "unit");
        }
        return isInFormula() || holder instanceof Provenance || holder instanceof Mapping
                ? Parts.node(holder)
                : Optional.empty();
    }

    /** The path of its attribute, as a problem has it. */
    public String path() {
        return Elements.path(holder) + "@" + attribute.getName();
    }

    /** Such as: Rate of process growth. */
    public String inWords() {
        if (holder instanceof Coefficient coefficient) {
            return "Coefficient of " + coefficient.getSpecies() + " in " + Parts.describe(holder.eContainer());
        }
        String part = Parts.describe(holder);
        return isInFormula() || !Parts.title(holder).equals(Parts.text(holder, attribute.getName()))
                ? Declaration.of(attribute).label() + " of " + part
                : Names.capitalized(part);
    }

    /** Puts other texts in the place of some mentions. */
    public static void replace(Map<Mention, String> texts, Edits edits) {
        Map<List<EObject>, List<Mention>> byAttribute = texts.keySet().stream()
                .sorted(Comparator.comparingInt(Mention::start).reversed())
                .collect(Collectors.groupingBy(one -> List.of(one.holder, one.attribute)));
        for (List<Mention> some : byAttribute.values()) {
            Mention first = some.getFirst();
            StringBuilder text = new StringBuilder((String) first.holder.eGet(first.attribute));
            some.forEach(one -> text.replace(one.start, one.start + one.text.length(), texts.get(one)));
            edits.set(first.holder, first.attribute, text.toString());
        }
    }
}
