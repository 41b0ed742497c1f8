package org.leaven.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Result;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Design;
import org.leaven.model.Effluent;
import org.leaven.model.Influent;
import org.leaven.model.Ingredient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Reactor;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * A template's reactor between an influent and an effluent, which take the place of its own flow. The template's schedules,
 * events, feeds and the like are left out, since their ids would not hold in a plant.
 */
final class TrialPlant {
    static final String UNIT = "trialUnit";

    /** How often the flow replaces the reactor's volume in a run, if the template has no flow. */
    private static final double REPLACEMENTS = 2;

    /** The reactor by itself, and its run. */
    final Snapshot alone;

    final Result ofAlone;

    private final Engine engine;
    private final Design bare;

    TrialPlant(Engine engine, Design template) {
        this.engine = engine;
        bare = EcoreUtil.copy(template);
        Operation operation = bare.getOperation();
        Stream.of(
                        bare.getMeasurements(),
                        bare.getStudies(),
                        bare.getExperiments(),
                        bare.getPlots(),
                        bare.getSliders(),
                        operation.getSchedules(),
                        operation.getControllers(),
                        operation.getEvents(),
                        operation.getOutputs(),
                        operation.getStatistics(),
                        operation.getFeeds(),
                        operation.getWithdrawals())
                .forEach(List::clear);
        operation.setEvaporation(null);
        operation.setStart(null);
        alone = read(bare);
        ofAlone = engine.run(alone);
    }

    private Snapshot read(Design design) {
        return Snapshot.of(ModelFile.parse("the template", ModelFile.textOf(design), engine.catalog()));
    }

    private double concentration(SpeciesSpec species, String kind) {
        return alone.settings().get(species.settingKey(kind)).si();
    }

    /** The reactor's own flow in m3/s, as the supply of a species in its feed shows it. */
    OptionalDouble ownFlow() {
        return alone.species().stream()
                .filter(species -> PortChecks.staysInLiquid(alone, species)
                        && concentration(species, "feed") > 0
                        && ofAlone.metrics().containsKey("supplied." + species.id()))
                .mapToDouble(species -> ofAlone.metric("supplied." + species.id())
                        / concentration(species, "feed")
                        / ofAlone.end().si())
                .filter(flow -> flow > 0)
                .findFirst();
    }

    /**
     * The reactor's own flow has no fixed name. So each attribute that could be it is taken away in turn, until the plant is valid.
     *
     * @throws ProblemException with the reason why the reactor cannot be a unit
     */
    Snapshot plant() {
        List<String> suspects = new ArrayList<>(List.of(""));
        Set<Dimension> ofFlows =
                Set.of(Dimension.VOLUME.over(Dimension.TIME), Dimension.NONE.over(Dimension.TIME), Dimension.TIME);
        alone.settings().all().stream()
                .filter(one -> one.owner().equals("reactor")
                        && one.si() > 0
                        && ofFlows.contains(one.unit().dimension()))
                .forEach(one -> suspects.add(one.id()));
        List<ProblemException> refusals = new ArrayList<>();
        for (boolean overflows : List.of(true, false)) {
            for (String suspect : suspects) {
                try {
                    Snapshot plant = read(joined(suspect, overflows));
                    engine.outline(plant);
                    return plant;
                } catch (ProblemException e) {
                    refusals.add(e);
                }
            }
        }
        throw refusals.getFirst();
    }

    /** @param overflows false to give the outflow too, as a reactor needs whose volume varies */
    private Design joined(String without, boolean overflows) {
        Design design = EcoreUtil.copy(bare);
        Reactor reactor = design.getReactor();
        for (EAttribute attribute : reactor.eClass().getEAllAttributes()) {
            Declaration declaration = Declaration.of(attribute);
            if (!Declaration.detail(attribute, "inPlant").isEmpty()) {
                reactor.eUnset(attribute);
            } else if (declaration.id().equals(without)) {
                boolean needsValue = declaration.required() || declaration.fallback() != null;
                reactor.eSet(
                        attribute,
                        needsValue
                                ? "0 "
                                        + alone.settings()
                                                .get("reactor." + without)
                                                .unit()
                                : null);
            }
        }
        PlantUnit unit = LeavenFactory.eINSTANCE.createPlantUnit();
        unit.setName(UNIT);
        unit.setReactor(reactor);
        unit.setGasPhase(design.getOperation().getGasPhase());
        Influent influent = influent();
        Effluent effluent = LeavenFactory.eINSTANCE.createEffluent();
        effluent.setName("trialEffluent");
        design.getNodes().addAll(List.of(influent, unit, effluent));
        String flow = ownFlow()
                        .orElseGet(() -> REPLACEMENTS * volume() / ofAlone.end().si()) + " m3/s";
        design.getStreams().add(stream(influent.getName(), UNIT, flow));
        design.getStreams().add(stream(UNIT, effluent.getName(), overflows ? null : flow));
        return design;
    }

    private double volume() {
        Metric total = ofAlone.metrics().get("totalVolume");
        return total == null ? 1e-3 : total.quantity().si();
    }

    /** It brings the template's feed or, if that has no flow, what the reactor starts with. */
    private Influent influent() {
        Influent influent = LeavenFactory.eINSTANCE.createInfluent();
        influent.setName("trialInfluent");
        for (SpeciesSpec species : alone.species()) {
            Setting given = alone.settings().get(species.settingKey(ownFlow().isPresent() ? "feed" : "initial"));
            if (given.quantity() instanceof Quantity value) {
                Ingredient ingredient = LeavenFactory.eINSTANCE.createIngredient();
                ingredient.setSpecies(species.id());
                ingredient.setConcentration(value.format(15));
                influent.getIngredients().add(ingredient);
            }
        }
        return influent;
    }

    private static PlantStream stream(String from, String to, @Nullable String flow) {
        PlantStream stream = LeavenFactory.eINSTANCE.createPlantStream();
        stream.setFrom(from);
        stream.setTo(to);
        stream.setFlow(flow);
        return stream;
    }
}
