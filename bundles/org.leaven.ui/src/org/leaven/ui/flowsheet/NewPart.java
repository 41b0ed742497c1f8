package org.leaven.ui.flowsheet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.data.flowsheet.Symbol;
import org.leaven.engine.Composition;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Node;
import org.leaven.model.PlantUnit;
import org.leaven.model.Reactor;
import org.leaven.model.Support;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.ui.Leaven;

/**
 * A kind of part that can be added to a plant.
 *
 * @param reactor the id of a unit's reactor; empty for any other part
 */
public record NewPart(String label, EClass type, String reactor) {
    /** What gives a reactor a flow of its own, beside the attributes that declare a default for plants. */
    private static final Set<String> OWN_FLOW = Set.of("feedRate", "dilutionRate", "retentionTime", "fullVolume");

    /** The installed reactors that have a liquid or outlets, and then the other parts. */
    public static List<NewPart> all() {
        return Stream.concat(
                        Leaven.ENGINE.catalog().reactors().stream().flatMap(reactor -> unit(reactor).stream()),
                        Stream.of(
                                        Literals.INFLUENT,
                                        Literals.EFFLUENT,
                                        Literals.MIXER,
                                        Literals.SPLITTER,
                                        Literals.SEPARATOR)
                                .map(type -> new NewPart(Declaration.detail(type, "label"), type, "")))
                .toList();
    }

    private static Optional<NewPart> unit(ReactorExtension reactor) {
        try {
            return Optional.of(reactor.type())
                    .filter(type -> Literals.LIQUID_REACTOR.isSuperTypeOf(type)
                            || !NodeSpec.outletsOf(type).isEmpty())
                    .map(type -> new NewPart(
                            Declaration.detail(type, "label").isEmpty()
                                    ? reactor.label()
                                    : Declaration.detail(type, "label"),
                            type,
                            reactor.id()));
        } catch (RunException e) {
            // A broken bundle offers nothing, and says why where a design uses it.
            return Optional.empty();
        }
    }

    Symbol symbol() {
        return Symbol.of(type);
    }

    /** A part for a design, which does not hold it yet. */
    public Node create(Design design) {
        Node node = reactor.isEmpty() ? (Node) EcoreUtil.create(type) : createUnit(design);
        node.setName(unusedName(design, reactor.isEmpty() ? Elements.name(type) : stem(type)));
        return node;
    }

    /** What a unit with a class of reactor is called. */
    static String stem(EClass type) {
        return switch (Symbol.of(type)) {
            case TANK -> "tank";
            case SETTLER -> "settler";
            case COLUMN -> "column";
            default -> "vessel";
        };
    }

    /** A name that occurs in no name or reference of a design, with a number if need be. */
    static String unusedName(Design design, String stem) {
        Set<String> used = Stream.concat(
                        Parts.within(design).filter(part -> part != design).map(Parts::name),
                        Mention.within(design).stream()
                                .map(mention -> mention.text().replaceFirst("\\..*", "")))
                .collect(Collectors.toSet());
        return IntStream.iterate(used.contains(stem + 1) ? 2 : 1, i -> i + 1)
                .mapToObj(i -> i == 1 ? stem : stem + i)
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private PlantUnit createUnit(Design design) {
        Design template = (Design) Composition.start(Leaven.ENGINE.catalog(), reactor, Place.of(reactor))
                .root();
        Reactor own = (Reactor) Parts.within(template)
                .filter(part -> part.eClass() == type)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The template of '" + reactor + "' holds no such reactor.", "Tell its authors."));
        Support support = own.eContainer() instanceof PlantUnit holder && holder.getSupport() != null
                ? holder.getSupport()
                : template.getSupport();
        PlantUnit unit = LeavenFactory.eINSTANCE.createPlantUnit();
        unit.setReactor(own);
        removeOwnFlow(own);
        if (type.getEStructuralFeature("mode") instanceof EAttribute mode
                && Declaration.of(mode).choices().contains("continuous")) {
            own.eSet(mode, "continuous");
        }
        if (support != null
                && (design.getSupport() == null
                        || !Parts.text(design.getSupport(), "kind").equals(Parts.text(support, "kind")))) {
            unit.setSupport(support);
        }
        return unit;
    }

    /** A reactor that is sized by its flow and retention time gets that volume instead. */
    static void removeOwnFlow(Reactor reactor) {
        if (isSizedByFlow(reactor)) {
            double volume = Quantity.parse(Parts.text(reactor, "flow")).si()
                    * Quantity.parse(Parts.text(reactor, "retentionTime")).si();
            Edits.DIRECT.set(
                    reactor,
                    "volume",
                    new Quantity(
                                    volume,
                                    Quantity.parse(volume < 1 ? "1 L" : "1 m3").unit())
                            .format(12));
        }
        for (EAttribute attribute : reactor.eClass().getEAllAttributes()) {
            if (OWN_FLOW.contains(attribute.getName())
                    || !Declaration.detail(attribute, "inPlant").isEmpty()) {
                reactor.eUnset(attribute);
                reactor.getProvenance().removeIf(one -> attribute.getName().equals(one.getOf()));
            }
        }
    }

    static boolean isSizedByFlow(Reactor reactor) {
        return !Parts.text(reactor, "flow").isEmpty()
                && !Parts.text(reactor, "retentionTime").isEmpty();
    }
}
