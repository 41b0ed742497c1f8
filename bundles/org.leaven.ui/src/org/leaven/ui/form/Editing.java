package org.leaven.ui.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Extension;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Change;
import org.leaven.model.Definition;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Species;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StreamSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Validator;

/** What the widgets of one editor work on. */
public record Editing(Document document, Validator validator, Inspector inspector) {
    private static final Set<String> VOUCHED = Set.of("published", "derived", "fitted");

    public static String path(EObject object, EAttribute attribute) {
        return Elements.path(object) + "@" + attribute.getName();
    }

    public static String text(EObject object, EAttribute attribute) {
        return Objects.toString(object.eGet(attribute), "");
    }

    public static EAttribute attribute(EClass type, String name) {
        return (EAttribute) type.getEStructuralFeature(name);
    }

    /** Sets an attribute as it is typed. A value that a source vouched for becomes an assumed one. */
    public void type(EObject object, EAttribute attribute, String text) {
        Optional<Setting> setting = validator.setting(path(object, attribute));
        document.type(
                List.of(object, attribute),
                "Change " + Declaration.of(attribute).label(),
                edits -> {
                    String before = text(object, attribute);
                    if (!before.equals(text)) {
                        edits.set(object, attribute, text.isEmpty() ? null : text);
                        setting.filter(one -> !text.isEmpty()
                                        && VOUCHED.contains(
                                                Origin.of(object, one.id()).kind())
                                        && !isSameQuantity(before, text))
                                .ifPresent(one -> edits.markOrigin(
                                        object, one.id(), "assumed", before.isEmpty() ? null : "Was " + before + "."));
                    }
                });
    }

    private static boolean isSameQuantity(String a, String b) {
        try {
            return Quantity.parse(a).si() == Quantity.parse(b).si();
        } catch (InputException e) {
            return false;
        }
    }

    /** The names that an attribute may hold or, in a formula, use. */
    public List<String> proposals(EObject object, EAttribute attribute) {
        boolean formula = Declaration.of(attribute).kind() == Declaration.Kind.FORMULA;
        Stream<String> functions = formula
                ? Stream.concat(
                        Stream.of("time"), Operator.functionNames().stream().map(name -> name + "("))
                : Stream.empty();
        if (Nulls.of(Elements.part(object)) instanceof Organism organism) {
            Stream<String> species = organism.getSpecies().stream().map(Species::getName);
            Stream<String> names = Stream.of(
                            species,
                            organism.getParameters().stream().map(Parameter::getName),
                            organism.getDefinitions().stream().map(Definition::getName),
                            Stream.of("temperature", "pH", "volume"),
                            functions)
                    .flatMap(Function.identity());
            return formula ? names.filter(Objects::nonNull).toList() : List.of();
        }
        List<String> species = validator.lastSnapshot().stream()
                .flatMap(part -> part.species().stream())
                .map(SpeciesSpec::id)
                .toList();
        List<String> series = outputs(Outline::allSeries);
        return switch (attribute.getName()) {
            case "species", "product", "titrant" -> species;
            case "feed" -> streams(StreamSpec.Kind.FEED);
            case "through" -> streams(StreamSpec.Kind.WITHDRAWAL);
            case "use" ->
                Stream.concat(series.stream(), numbers(Outline::used).stream())
                        .distinct()
                        .toList();
            case "measured", "series" -> series;
            case "metric", "metrics" ->
                Stream.concat(
                                outputs(Outline::metrics).stream(),
                                series.stream().flatMap(id -> Stream.of("final." + id, "min." + id, "max." + id)))
                        .distinct()
                        .toList();
            case "target" ->
                Stream.concat(
                                object instanceof Change ? species.stream() : Stream.empty(),
                                numbers(Outline::variable).stream())
                        .toList();
            case "parameter" -> numbers(Outline::used);
            case "integrator" ->
                Leaven.ENGINE.catalog().integrators().stream()
                        .map(Extension::id)
                        .toList();
            default ->
                formula
                        ? Stream.of(series.stream(), numbers(Outline::used).stream(), functions)
                                .flatMap(Function.identity())
                                .distinct()
                                .toList()
                        : List.of();
        };
    }

    private List<String> streams(StreamSpec.Kind kind) {
        return validator.lastSnapshot().stream()
                .flatMap(part -> part.operation().streams().stream())
                .filter(stream -> stream.kind() == kind)
                .map(StreamSpec::name)
                .toList();
    }

    public List<String> outputs(Function<Outline, List<Output>> kind) {
        return validator.lastOutline().map(kind).orElse(List.of()).stream()
                .map(Output::id)
                .toList();
    }

    /** The ids of some numeric settings. */
    public List<String> numbers(Function<Outline, Set<String>> keys) {
        Set<String> chosen = validator.lastOutline().map(keys).orElse(Set.of());
        return validator.lastSnapshot().stream()
                .flatMap(part -> part.settings().all().stream()
                        .filter(setting -> chosen.contains(setting.key())
                                && setting.declaration().measure() != null)
                        .map(part.settings()::shortestId))
                .toList();
    }
}
