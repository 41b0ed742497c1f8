package org.leaven.model.names;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Definition;
import org.leaven.model.Design;
import org.leaven.model.Evaporation;
import org.leaven.model.Feed;
import org.leaven.model.GasPhase;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Medium;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Reactor;
import org.leaven.model.Species;
import org.leaven.model.Support;
import org.leaven.model.Volatile;
import org.leaven.model.Withdrawal;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.GasSpec;

/** Lists the ids that follow from the names in a model, by the rules of snapshots and of the engine. */
final class IdList {
    /** Those that the engine gives to the designs that need them, whatever their parts are called. */
    private static final String FIXED_SERIES =
            "time pH airSaturation otr our rq offgasO2 offgasFlow offgasOur offgasCer effectiveness damkohler";

    private static final List<String> FORMS =
            List.of("free", "form0", "form1", "form2", "form3", "form4", "form5", "form6");
    private static final List<String> CONCENTRATIONS = List.of("initial", "feed", "bulk");

    final Ids ids = new Ids();
    private final Names names;
    private final List<Species> species;
    private final Set<String> sharedSpecies;
    private final boolean hasSupport;

    /** @param reactorResults the ids of the series and metrics that are the reactor's own, as they are before any change */
    IdList(Names names, Set<String> reactorResults) {
        this.names = names;
        species = names.named(Species.class);
        sharedSpecies = names.repeated(species);
        hasSupport =
                names.root() instanceof Design && Parts.within(names.root()).anyMatch(Support.class::isInstance);
        addDeclared();
        names.all(Organism.class).forEach(this::addOrganism);
        species.forEach(this::addSpecies);
        names.named(Parameter.class).forEach(this::addParameter);
        names.named(Feed.class).forEach(this::addFeed);
        names.named(Withdrawal.class).forEach(this::addWithdrawal);
        names.all(Volatile.class).forEach(this::addVolatile);
        boolean isPlant = Parts.isInPlant(names.root());
        if (!isPlant) {
            new RunIds(names, ids).addAll();
        }
        reactorResults.forEach(this::addReactorResult);
        addRatesAndDefinitions();
        if (isPlant) {
            new PlantIds(names, ids).addAll();
            new RunIds(names, ids).addAll();
        }
    }

    private void addDeclared() {
        for (EObject part : names.all(EObject.class)) {
            boolean phase = part instanceof GasPhase || part instanceof Medium;
            String owner = part instanceof GasPhase ? GasSpec.OWNER : Elements.name(part.eClass());
            if (phase || part instanceof Reactor || part instanceof Operation || part instanceof Support) {
                addDeclared(owner, part.eClass(), phase, part);
            } else if (part instanceof Evaporation) {
                ids.addSetting(owner, "rate", "evaporationRate", part);
            }
        }
        addDeclared("solver", LeavenPackage.Literals.SOLVER, false);
        Stream.of("reactor", "operation", "support", "solver").forEach(id -> ids.add(Referent.OWNER, id, id));
        Stream.of(FIXED_SERIES.split(" ")).forEach(id -> ids.add(Referent.SERIES, id, id));
    }

    private void addDeclared(String owner, EClass type, boolean all, EObject... parts) {
        type.getEAllAttributes().stream()
                .filter(attribute -> all || Declaration.isSetting(attribute))
                .forEach(attribute -> ids.addSetting(owner, attribute.getName(), attribute.getName(), parts));
    }

    private void addOrganism(Organism organism) {
        ids.add(Referent.OWNER, "", names.of(organism), organism);
        Stream.of("time", "temperature").forEach(name -> ids.addLocal(organism, name, name, organism));
    }

    private boolean isQualified(Species one) {
        return Parts.isBiomass(one) && sharedSpecies.contains(names.of(one));
    }

    private String id(Species one) {
        return (isQualified(one) ? owner(one) + "." : "") + names.of(one);
    }

    private String owner(EObject part) {
        return part.eContainer() instanceof Organism organism ? names.of(organism) : "operation";
    }

    private void addSpecies(Species one) {
        ids.add(Referent.SPECIES, "", id(one), one);
        ids.add(Referent.SERIES, "", id(one), one);
        ids.add(Referent.SERIES, "production", "production." + id(one), one);
        FORMS.forEach(form -> ids.add(Referent.SERIES, form, id(one) + "." + form, one));
        Stream.of("supplied", "removed", "produced")
                .forEach(word -> ids.add(Referent.METRIC, word, word + "." + id(one), one));
        String owner = isQualified(one) ? owner(one) : "operation";
        Stream.concat(CONCENTRATIONS.stream(), Stream.of("waterDiffusivity"))
                .forEach(prefix -> ids.addSetting(owner, prefix, prefix + names.capitalized(one), one));
        if (hasSupport) {
            for (EAttribute attribute : LeavenPackage.Literals.SOLUTE.getEAttributes()) {
                ids.addSetting("support", attribute.getName(), attribute.getName() + names.capitalized(one), one);
            }
        }
        if (one.eContainer() instanceof Organism organism) {
            ids.addLocal(organism, "", names.of(one), one);
            FORMS.forEach(form -> ids.addLocal(organism, form, names.of(one) + "." + form, one));
            addAmount(organism, one, id(one));
        }
    }

    /** What is in a compartment has an amount, which formulas read and, for a species, events change. */
    private void addAmount(Organism organism, EObject one, String id) {
        if (!Parts.text(one, "compartment").isEmpty()) {
            ids.addLocal(organism, Id.AMOUNT, names.of(one) + CompartmentSpec.AMOUNT, one);
            ids.add(Referent.SERIES, Id.AMOUNT, id + CompartmentSpec.AMOUNT, one);
            if (one instanceof Species) {
                ids.add(Referent.SPECIES, Id.AMOUNT, id + CompartmentSpec.AMOUNT, one);
            }
        }
    }

    private void addParameter(Parameter parameter) {
        String name = names.of(parameter);
        ids.addSetting(owner(parameter), "", name, parameter);
        if (parameter.getActivationEnergy() != null) {
            ids.addSetting(owner(parameter), "energy", name + ".activationEnergy", parameter);
        }
        if (parameter.eContainer() instanceof Organism organism) {
            ids.addLocal(organism, "", name, parameter);
        }
    }

    private void addStream(Referent sort, EObject stream) {
        String name = names.of(stream);
        ids.add(sort, "", name, stream);
        ids.add(Referent.OWNER, "", name, stream);
        ids.addSetting(name, "rate", name + "Rate", stream);
        ids.add(Referent.SERIES, "volume", name + ".volume", stream);
    }

    private void addFeed(Feed feed) {
        addStream(Referent.FEED, feed);
        String name = names.of(feed);
        feed.getIngredients().stream()
                .filter(names::remains)
                .forEach(ingredient -> Parts.speciesOf(ingredient, species)
                        .forEach(one -> ids.addSetting(
                                name, "ingredient", name + Names.capitalized(id(one)), feed, one, ingredient)));
    }

    private void addWithdrawal(Withdrawal withdrawal) {
        addStream(Referent.WITHDRAWAL, withdrawal);
        String name = names.of(withdrawal);
        ids.addSetting(name, "retention", name + "Retention", withdrawal);
        withdrawal.getRetained().stream()
                .filter(names::remains)
                .forEach(retained -> Parts.speciesOf(retained, species)
                        .forEach(one -> ids.addSetting(
                                name,
                                "retention",
                                name + "Retention" + Names.capitalized(id(one)),
                                withdrawal,
                                one,
                                retained)));
        for (Species one : species) {
            ids.add(Referent.SERIES, "withdrawn", name + "." + id(one), withdrawal, one);
            ids.add(Referent.METRIC, "removed", "removed." + name + "." + id(one), withdrawal, one);
        }
    }

    private void addVolatile(Volatile gas) {
        Parts.speciesOf(gas, species).forEach(one -> {
            Optional<String> usual = Parts.text(one, "composition").equals("CO2")
                    ? Optional.of("CO2")
                    : GasSpec.nameOf(Parts.text(one, "compound"));
            String name = Names.capitalized(names.of(gas).isEmpty() ? usual.orElse(names.of(one)) : names.of(gas));
            Stream.of("inlet", "initialPressure", "kLaRatio", "henry")
                    .forEach(prefix -> ids.addSetting(GasSpec.OWNER, prefix, prefix + name, gas, one));
            ids.add(Referent.SERIES, "offgas", "offgas" + name, gas, one);
        });
    }

    /** A reactor makes its ids as it likes. One that has a species' name as a word, as outletGlucose has, is taken to follow it. */
    private void addReactorResult(String id) {
        Optional<Species> named = species.stream()
                .filter(one -> word(one).matcher(id).find())
                .filter(one -> !Parts.isBiomass(one)
                        || species.stream()
                                .noneMatch(other -> other.eContainer() != one.eContainer() && isOwned(id, other)))
                .max(Comparator.comparingInt(one -> Parts.name(one).length()));
        if (named.isEmpty()) {
            ids.add(Referent.SERIES, id, id);
            return;
        }
        Species one = named.get();
        String bare = isOwned(id, one) ? id.substring(id.indexOf('.') + 1) : id;
        String text = word(one)
                .matcher(bare)
                .replaceFirst(found -> found.group(1) != null ? names.of(one) : names.capitalized(one));
        boolean owned = isQualified(one) && (isOwned(id, one) || !names.of(one).equals(Parts.name(one)));
        ids.add(Referent.SERIES, id, (owned ? owner(one) + "." : "") + text, one);
    }

    private static boolean isOwned(String id, Species one) {
        return Parts.isBiomass(one) && id.startsWith(Parts.name(one.eContainer()) + ".");
    }

    private static Pattern word(Species one) {
        String name = Parts.name(one);
        return Pattern.compile("(?:(?<![^.])(" + Pattern.quote(name) + ")|(?<=\\p{Ll})"
                + Pattern.quote(Names.capitalized(name)) + ")(?=$|\\.|\\p{Lu}\\p{Ll})");
    }

    /** These give way: where another has their name, their ids get their organism in front. */
    private void addRatesAndDefinitions() {
        List<Process> processes = names.named(Process.class);
        Set<String> repeated = names.repeated(processes);
        for (Process one : processes) {
            ids.add(
                    Referent.SERIES,
                    "rate",
                    "rate." + (repeated.contains(names.of(one)) ? owner(one) + "." : "") + names.of(one),
                    one);
        }
        List<Definition> definitions = names.named(Definition.class);
        Set<String> taken = new HashSet<>(names.repeated(definitions));
        ids.all.stream()
                .filter(id -> id.sort() == Referent.SERIES || id.sort() == Referent.PARAMETER)
                .forEach(id -> taken.add(id.text()));
        for (Definition one : definitions) {
            ids.addLocal((Organism) one.eContainer(), "", names.of(one), one);
            ids.add(Referent.SERIES, "", (taken.contains(names.of(one)) ? owner(one) + "." : "") + names.of(one), one);
            addAmount((Organism) one.eContainer(), one, names.of(one));
        }
        if (Parts.isInNetwork(names.root())) {
            definitions.forEach(one -> taken.add(names.of(one)));
            processes.stream()
                    .filter(one -> !taken.contains(names.of(one)) && !repeated.contains(names.of(one)))
                    .forEach(one -> ids.add(Referent.SERIES, "", names.of(one), one));
        }
    }
}
