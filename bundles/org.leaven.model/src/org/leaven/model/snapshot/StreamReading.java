package org.leaven.model.snapshot;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Nulls;
import org.leaven.formula.Spelling;
import org.leaven.model.Dose;
import org.leaven.model.Draw;
import org.leaven.model.Evaporation;
import org.leaven.model.Feed;
import org.leaven.model.Ingredient;
import org.leaven.model.Portion;
import org.leaven.model.Retained;
import org.leaven.model.Withdrawal;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;

/** Checks the feeds and withdrawals of an operation, and the portions that its events move. */
final class StreamReading {
    /** Their ids are those of the reactor's own feed and of the species. */
    private static final Set<String> RESERVED = Set.of("feed", "initial", "bulk");

    private final Reading reading;
    private final SpeciesTable table;
    private final String unit;
    private final Map<String, StreamSpec> streams = new LinkedHashMap<>();

    /** @param unit the name of the unit that has the streams; empty for an operation */
    StreamReading(Reading reading, SpeciesTable table, String unit) {
        this.unit = unit;
        this.reading = reading;
        this.table = table;
    }

    List<StreamSpec> all() {
        return List.copyOf(streams.values());
    }

    void read(List<Feed> feeds, List<Withdrawal> withdrawals, @Nullable Evaporation evaporation) {
        feeds.forEach(feed -> name(feed).ifPresent(name -> readFeed(name, feed)));
        withdrawals.forEach(one -> name(one).ifPresent(name -> readWithdrawal(name, one)));
        if (evaporation != null && reading.claimOwner("evaporation", evaporation)) {
            add("evaporation", StreamSpec.Kind.EVAPORATION, Map.of(), evaporation);
        }
    }

    private Optional<String> name(EObject stream) {
        return reading.ownerName(stream).filter(name -> {
            if (RESERVED.contains(name)) {
                reading.report(
                        reading.file.place(stream, "name"),
                        "The name '" + name + "' would give ids that the design has already.",
                        "Choose another, such as nutrient.");
            }
            return !RESERVED.contains(name);
        });
    }

    private void add(String name, StreamSpec.Kind kind, Map<String, String> keys, EObject stream) {
        reading.addAs(name, name + "Rate", "Rate of " + name, stream, "rate");
        streams.put(name, new StreamSpec(name, kind, Collections.unmodifiableMap(keys), reading.file.place(stream)));
    }

    private Optional<SpeciesSpec> species(EObject holder) {
        return reading.text(holder, "species").flatMap(id -> table.require(id, reading.file.place(holder, "species")));
    }

    private void readFeed(String name, Feed feed) {
        Map<String, String> keys = new LinkedHashMap<>();
        add(name, StreamSpec.Kind.FEED, keys, feed);
        for (Ingredient ingredient : feed.getIngredients()) {
            species(ingredient).ifPresent(species -> {
                String id = species.prefixedId(name);
                Measure measure =
                        AlternativeUnits.concentration(species, reading.quantity(ingredient, "concentration"));
                reading.add(
                        name,
                        Declaration.quantity(
                                id, species.label() + " in " + name, "Its concentration in this feed.", measure),
                        ingredient,
                        "concentration");
                keys.put(species.id(), name + "." + id);
            });
        }
    }

    private void readWithdrawal(String name, Withdrawal withdrawal) {
        Map<String, String> keys = new LinkedHashMap<>();
        add(name, StreamSpec.Kind.WITHDRAWAL, keys, withdrawal);
        reading.addAs(name, name + "Retention", "Cell retention of " + name, withdrawal, "retention");
        for (Retained retained : withdrawal.getRetained()) {
            species(retained).ifPresent(species -> {
                String id = species.prefixedId(name + "Retention");
                reading.addAs(name, id, species.label() + " retention of " + name, retained, "retention");
                keys.put(species.id(), name + "." + id);
            });
        }
    }

    /** Empty if the portion is faulty. */
    Optional<PortionSpec> read(Portion portion) {
        if (portion instanceof Draw draw) {
            if (draw.getUnit() != null && unit.isEmpty()) {
                reading.report(
                        reading.file.place(draw, "unit"),
                        "The design is no plant, so it has no units.",
                        "Remove the attribute.");
            }
            StreamSpec through = Nulls.of(stream(portion, "through", StreamSpec.Kind.WITHDRAWAL));
            return reading.formula(portion, "volume").map(volume -> new PortionSpec.Draw(through, volume));
        }
        return stream(portion, "feed", StreamSpec.Kind.FEED)
                .flatMap(feed -> portion instanceof Dose
                        ? reading.formula(portion, "volume").map(volume -> new PortionSpec.Dose(feed, volume))
                        : readTopUp(portion, feed));
    }

    private Optional<PortionSpec> readTopUp(Portion portion, StreamSpec feed) {
        return species(portion).flatMap(species -> {
            if (!feed.speciesKeys().containsKey(species.id())) {
                reading.report(
                        reading.file.place(portion, "species"),
                        "The feed '" + feed.name() + "' has no " + species.id() + " to top up with.",
                        "Add it as an ingredient, or name another feed.");
            }
            return reading.formula(portion, "to").map(to -> new PortionSpec.TopUp(feed, species.id(), to));
        });
    }

    private Optional<StreamSpec> stream(Portion portion, String attribute, StreamSpec.Kind kind) {
        return reading.text(portion, attribute)
                .map(id -> id.startsWith(unit + ".") ? id.substring(unit.length() + 1) : id)
                .flatMap(name -> {
                    List<String> known = streams.values().stream()
                            .filter(one -> one.kind() == kind)
                            .map(StreamSpec::name)
                            .toList();
                    if (!known.contains(name)) {
                        String noun = kind.name().toLowerCase(Locale.ROOT);
                        reading.report(
                                reading.file.place(portion, attribute),
                                (unit.isEmpty() ? "The operation" : "The unit '" + unit + "'") + " has no " + noun + " "
                                        + Spelling.quote(name) + ".",
                                known.isEmpty() ? "Add a " + noun + " of that name." : Spelling.remedy(name, known));
                        return Optional.empty();
                    }
                    return Optional.ofNullable(streams.get(name));
                });
    }
}
