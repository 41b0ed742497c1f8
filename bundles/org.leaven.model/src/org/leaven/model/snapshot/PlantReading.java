package org.leaven.model.snapshot;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Constant;
import org.leaven.formula.Nulls;
import org.leaven.formula.Spelling;
import org.leaven.model.Design;
import org.leaven.model.Draw;
import org.leaven.model.Effluent;
import org.leaven.model.Influent;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Operation;
import org.leaven.model.PlantUnit;
import org.leaven.model.Portion;
import org.leaven.model.Separator;
import org.leaven.model.Transfer;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Elements;

/** Checks the parts of a plant, and what its events do to its units. */
final class PlantReading {
    /** The most parts in a plant. */
    private static final int MOST = 500;

    private final Reading reading;
    private final SpeciesTable table;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, UnitReading> units = new LinkedHashMap<>();
    private final Map<String, NodeSpec> others = new LinkedHashMap<>();
    private List<ConnectionSpec> streams = List.of();
    private boolean isPlant;

    PlantReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
    }

    boolean isPlant() {
        return isPlant;
    }

    /** @param initials the design's formulas of initial values, which units share as they do its medium */
    void read(Design design, Map<String, Formula> initials, @Nullable MediumSpec medium) {
        isPlant = !design.getNodes().isEmpty();
        if (design.getNodes().size() > MOST || design.getStreams().size() > 4 * MOST) {
            throw new ProblemException(
                    reading.file.place(design),
                    "A plant can have " + MOST + " parts and " + 4 * MOST + " streams at most.",
                    "Lump some of them. A dispersion column stands for many tanks in series.");
        } else if (isPlant) {
            reading.claimOwner(PlantSpec.OWNER, design);
            refuseWhatUnitsHave(design);
        }
        List<Setting> common = List.copyOf(reading.settings.values());
        for (Node node : design.getNodes()) {
            String name = Nulls.of(name(node));
            if (name != null && node instanceof PlantUnit unit) {
                UnitReading one = new UnitReading(reading, table, unit, name);
                one.read(common, initials, medium);
                units.put(name, one);
            } else if (name != null) {
                others.put(name, read(node, name));
            }
        }
        streams = new ConnectionReading(reading, design.getNodes(), this::name).read(design.getStreams());
    }

    private void refuseWhatUnitsHave(Design design) {
        Operation operation = design.getOperation();
        Stream.of(
                        Stream.ofNullable(design.getReactor()),
                        operation.getFeeds().stream(),
                        operation.getWithdrawals().stream(),
                        Stream.ofNullable(operation.getEvaporation()),
                        Stream.ofNullable(operation.getGasPhase()))
                .<EObject>flatMap(parts -> parts)
                .forEach(part -> reading.report(
                        reading.file.place(part),
                        "In a plant, a <" + Elements.name(part.eClass()) + "> belongs to a unit.",
                        "Move it into a <unit>."));
        if (design.getNodes().stream().noneMatch(PlantUnit.class::isInstance)) {
            reading.report(reading.file.place(design), "The plant has no unit.", "Add one, with a reactor in it.");
        }
    }

    /** The name of a part or a stream, if it is free. */
    private Optional<String> name(EObject part) {
        return reading.ownerName(part).filter(name -> {
            if (PlantSpec.RESERVED.contains(name) || table.find(name).isPresent()) {
                reading.report(
                        reading.file.place(part, "name"),
                        "The name '" + name + "' is taken"
                                + (PlantSpec.RESERVED.contains(name) ? "." : " by a species."),
                        "Choose another.");
                return false;
            } else if (part instanceof Node node) {
                nodes.put(name, node);
            }
            return true;
        });
    }

    private NodeSpec read(Node node, String name) {
        Place place = reading.file.place(node);
        return switch (node) {
            case Influent influent -> readInfluent(influent, name);
            case Effluent effluent -> new NodeSpec.Outlet(name, place);
            case Separator separator -> readSeparator(separator, name);
            default -> new NodeSpec.Junction(name, place);
        };
    }

    /** Every species has a setting, so that a table or an override can bring it in. */
    private NodeSpec readInfluent(Influent influent, String name) {
        reading.add(
                PlantSpec.OWNER,
                reading.declaration(LeavenPackage.Literals.INFLUENT__FLOW).inPart(name + ".flow", name),
                influent,
                "flow");
        Map<String, EObject> given = bySpecies(influent.getIngredients());
        for (SpeciesSpec species : table.all()) {
            Declaration declaration = Declaration.quantity(
                            "", species.label(), "Its concentration in this influent.", species.measure())
                    .inPart(name + "." + species.id(), name);
            if (given.get(species.id()) instanceof EObject ingredient) {
                reading.add(PlantSpec.OWNER, declaration, ingredient, "concentration");
            } else {
                reading.addAbsent(PlantSpec.OWNER, declaration, null, reading.file.place(influent));
            }
        }
        return new NodeSpec.Inlet(name, reading.file.place(influent), null);
    }

    private NodeSpec readSeparator(Separator separator, String name) {
        Declaration general =
                reading.declaration(LeavenPackage.Literals.SEPARATOR__RETENTION).inPart(name + ".retention", name);
        reading.add(PlantSpec.OWNER, general, separator, "retention");
        Map<String, EObject> given = bySpecies(separator.getRetained());
        Map<String, String> keys = new LinkedHashMap<>();
        for (SpeciesSpec species : table.all()) {
            if (given.get(species.id()) instanceof EObject retained) {
                String id = name + "." + species.prefixedId("retention");
                reading.add(
                        PlantSpec.OWNER,
                        Declaration.quantity(
                                        "",
                                        species.label() + " retention",
                                        "Its own retention.",
                                        Objects.requireNonNull(general.measure()))
                                .inPart(id, name),
                        retained,
                        "retention");
                keys.put(species.id(), PlantSpec.key(id));
            } else if (given.containsKey(species.chemistry().carrier())) {
                keys.put(
                        species.id(),
                        PlantSpec.key(name + "."
                                + SpeciesSpec.settingId(
                                        "retention", species.chemistry().carrier())));
            } else if (species.chemistry().isParticulate()) {
                keys.put(species.id(), PlantSpec.key(general.id()));
            }
        }
        return new NodeSpec.Separation(name, Collections.unmodifiableMap(keys), reading.file.place(separator));
    }

    private Map<String, EObject> bySpecies(List<? extends EObject> entries) {
        Map<String, EObject> found = new HashMap<>();
        for (EObject entry : entries) {
            Place place = reading.file.place(entry, "species");
            reading.text(entry, "species")
                    .flatMap(id -> table.require(id, place))
                    .filter(species -> found.put(species.id(), entry) != null)
                    .ifPresent(
                            species -> reading.report(place, "'" + species.id() + "' is listed twice.", "Keep one."));
        }
        return found;
    }

    /** Adds the columns of the influents' tables to the operation's drives, but for the settings that are replaced. */
    void readTables(OperationReading operation, Set<String> replaced) {
        others.replaceAll((name, spec) -> nodes.get(name) instanceof Influent influent
                ? new InfluentTableReading(reading, operation, influent, name).read(table.all(), streams, replaced)
                : spec);
    }

    /** An id without the name of a unit in front. */
    String withoutUnit(String id) {
        int dot = id.indexOf('.');
        return dot > 0 && units.containsKey(id.substring(0, dot)) ? id.substring(dot + 1) : id;
    }

    /** Whether the target of an event is a species, which in a plant must be that of a unit. */
    boolean isSpecies(String target, Place place) {
        if (isPlant && table.find(target).isPresent()) {
            reading.report(
                    place,
                    "Every unit has its own '" + target + "'.",
                    Spelling.remedy(
                            "",
                            units.keySet().stream()
                                    .map(unit -> unit + "." + target)
                                    .toList()));
        }
        return table.find(withoutUnit(target)).isPresent();
    }

    /** Empty if the portion is faulty. */
    Optional<PortionSpec> read(Portion portion) {
        Place place = reading.file.place(portion);
        if (!isPlant) {
            reading.report(
                    place,
                    "A transfer goes from one unit to another, but the design is no plant.",
                    "Use a draw or a dose.");
            return Optional.empty();
        } else if (portion instanceof Transfer transfer) {
            return readTransfer(transfer);
        }
        String attribute = !(portion instanceof Draw draw) ? "feed" : draw.getUnit() == null ? "through" : "unit";
        String id = reading.text(portion, attribute).orElse("");
        if (!attribute.equals("unit") && !id.contains(".")) {
            reading.report(
                    reading.file.place(portion, attribute),
                    "In a plant, a portion must name its unit.",
                    portion instanceof Draw
                            ? "Give it the attribute unit."
                            : "Put the unit in front of the feed, as in "
                                    + units.keySet().stream().findFirst().orElse("tank") + "." + id + ".");
            return Optional.empty();
        }
        return unit(
                        attribute.equals("unit") ? id : id.substring(0, id.indexOf('.')),
                        reading.file.place(portion, attribute))
                .flatMap(name ->
                        units.get(name).streams.read(portion).map(local -> new PortionSpec.InUnit(name, local)));
    }

    private Optional<PortionSpec> readTransfer(Transfer transfer) {
        Place place = reading.file.place(transfer);
        List<String> ends = Stream.of("from", "to")
                .flatMap(end ->
                        reading
                                .text(transfer, end)
                                .flatMap(name -> unit(name, reading.file.place(transfer, end)))
                                .stream())
                .toList();
        if (ends.size() < 2) {
            return Optional.empty();
        } else if (ends.getFirst().equals(ends.getLast())) {
            reading.report(place, "The transfer goes from '" + ends.getFirst() + "' to itself.", "Name another unit.");
        }
        return Optional.of(new PortionSpec.Move(
                ends.getFirst(),
                ends.getLast(),
                transfer.getVolume() == null,
                reading.formula(transfer, "volume").orElse(new Formula("all", Constant.ZERO, place))));
    }

    private Optional<String> unit(String name, Place place) {
        if (!units.containsKey(name)) {
            reading.report(
                    place,
                    "The plant has no unit " + Spelling.quote(name) + ".",
                    Spelling.remedy(name, units.keySet()));
        }
        return Optional.of(name).filter(units::containsKey);
    }

    /** Lists the overrides that have no value, but a schedule, a controller or an event. */
    void listVaried(Stream<String> keys) {
        Set<String> varied = keys.collect(Collectors.toSet());
        List<Setting> found = reading.unlisted.stream()
                .filter(setting -> varied.contains(setting.key()))
                .toList();
        reading.unlisted.removeAll(found);
        found.forEach(reading::put);
    }

    /** Call it only for a file without problems. */
    PlantSpec assemble(List<OrganismSpec> organisms, SeriesSpec series) {
        return !isPlant
                ? PlantSpec.NONE
                : new PlantSpec(
                        nodes.keySet().stream()
                                .map(name -> units.get(name) instanceof UnitReading unit
                                        ? unit.assemble(organisms, series)
                                        : Objects.requireNonNull(others.get(name)))
                                .toList(),
                        streams);
    }
}
