package org.leaven.model.names;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.Design;
import org.leaven.model.Event;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.PlantStream;
import org.leaven.model.Species;
import org.leaven.model.Transfer;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.Snapshot;

/** What people call the parts of a model. */
public final class Parts {
    private Parts() {}

    /** The attribute by which other parts refer to one of this class, if they can. */
    public static Optional<EAttribute> nameAttribute(EClass type) {
        return Optional.ofNullable(type.getEStructuralFeature("name"))
                .filter(feature ->
                        feature.getEType().getName().equals("Name") && type != LeavenPackage.Literals.SUPPORT)
                .map(EAttribute.class::cast);
    }

    /** The empty text for a part without a name. */
    public static String name(EObject part) {
        return text(part, "name");
    }

    /** An attribute without the blanks around it; the empty text if the part has none. */
    public static String text(EObject part, String attribute) {
        return part.eClass().getEStructuralFeature(attribute) instanceof EAttribute found
                ? Objects.toString(part.eGet(found), "").strip()
                : "";
    }

    /** The word for a class within a sentence, such as cascade stage. */
    public static String noun(EClass type) {
        String label = Declaration.detail(type, "label");
        return label.isEmpty() || LeavenPackage.Literals.REACTOR.isSuperTypeOf(type)
                ? Elements.name(type)
                : label.toLowerCase(Locale.ROOT);
    }

    /** What tells a part from its neighbours: its name, or else what it is about. */
    public static String title(EObject part) {
        if (name(part).isEmpty() && (part instanceof PlantStream || part instanceof Transfer)) {
            return ends(part);
        }
        return Stream.of("name", "species", "target", "parameter", "series", "metric", "column", "file", "of", "feed")
                .map(attribute -> text(part, attribute))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Such as: coefficient glucose of process growth. */
    public static String describe(EObject part) {
        EObject parent = part.eContainer();
        String own = (noun(part.eClass()) + " " + title(part)).strip();
        boolean evident = parent == null
                || parent instanceof Design
                || parent instanceof Operation
                || parent instanceof Organism
                        && !(parent.eContainer() instanceof Design design
                                && design.getOrganisms().size() > 1);
        return evident ? own : own + " of " + describe(Objects.requireNonNull(parent));
    }

    /** A part and all that it holds, but for the points of schedules and measurements, which may be many and name nothing. */
    public static Stream<EObject> within(EObject part) {
        return Stream.concat(
                Stream.of(part),
                part.eClass().getEAllContainments().stream()
                        .filter(containment -> containment.getEReferenceType() != LeavenPackage.Literals.POINT)
                        .flatMap(containment -> Elements.children(part, containment).stream())
                        .flatMap(Parts::within));
    }

    /** A part with the others that its name makes one with it: a species that organisms share, or an event that experiments replace. */
    public static List<EObject> withNamesakes(EObject part) {
        return within(EcoreUtil.getRootContainer(part))
                .filter(other -> other == part
                        || !name(part).isEmpty() && name(other).equals(name(part)) && canJoin(part, other))
                .toList();
    }

    /** Whether two parts may have one name, and are then one. */
    static boolean canJoin(EObject one, EObject other) {
        return one.eClass() == other.eClass()
                && one.eContainer() != other.eContainer()
                && (one instanceof Event || one instanceof Species && !isBiomass(one) && !isBiomass(other));
    }

    static boolean isBiomass(EObject species) {
        return text(species, "role").equals("biomass");
    }

    /** Of some species, those that a part names, as the file has it before any change. */
    static Stream<Species> speciesOf(EObject part, List<Species> species) {
        String named = text(part, "species");
        return species.stream()
                .filter(one -> named.equals(name(one)) || named.equals(name(one.eContainer()) + "." + name(one)));
    }

    /** The unit or other part of a plant that is or holds a part. */
    public static Optional<Node> node(EObject part) {
        return part instanceof Node node
                ? Optional.of(node)
                : Optional.ofNullable(part.eContainer()).flatMap(Parts::node);
    }

    /** The part of a plant that the end of a stream, a transfer or a draw names, with or without an outlet. */
    public static Optional<Node> end(EObject holder, String attribute) {
        String name = text(holder, attribute).split("\\.", 2)[0];
        return EcoreUtil.getRootContainer(holder) instanceof Design design && !name.isEmpty()
                ? design.getNodes().stream()
                        .filter(node -> name(node).equals(name))
                        .findFirst()
                : Optional.empty();
    }

    /** Whether a part is a plant, or is in one. */
    public static boolean isInPlant(EObject part) {
        return EcoreUtil.getRootContainer(part) instanceof Design design
                && !design.getNodes().isEmpty();
    }

    /** Whether a part is a reaction network, or is in one. */
    public static boolean isInNetwork(EObject part) {
        return EcoreUtil.getRootContainer(part) instanceof Design design
                && design.getReactor() != null
                && text(design.getReactor(), "type").equals(Snapshot.NETWORK);
    }

    /** The id of a setting as the provenances of its holder have it, which is without the name of a unit. */
    public static String localId(EObject holder, String id) {
        return node(holder).isPresent() ? id.substring(id.indexOf('.') + 1) : id;
    }

    /** The two ends of a stream or a transfer, with an arrow between them; the empty text if it has neither. */
    public static String ends(EObject part) {
        String from = text(part, "from");
        String to = text(part, "to");
        return from.isEmpty() && to.isEmpty() ? "" : from + " \u2192 " + to;
    }
}
