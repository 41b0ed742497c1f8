package org.leaven.ui.refactor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.Nulls;
import org.leaven.model.Coefficient;
import org.leaven.model.Design;
import org.leaven.model.Event;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Parameter;
import org.leaven.model.Species;
import org.leaven.model.Support;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Problem;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Referent;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Validator;

/** A change that mends a problem, offered under its field and in the Problems view. */
public record QuickFix(String label, Consumer<Edits> change) {
    private static final Pattern PROPOSAL = Pattern.compile("Did you mean '([^']+)'\\?");
    private static final int MOST_NAMED = 4;

    /** The fixes for the problems and unused inputs whose paths pass a test. */
    public static List<QuickFix> at(Document document, Validator validator, Predicate<String> path) {
        Map<String, QuickFix> fixes = new LinkedHashMap<>();
        Analysis analysis = validator.analysis();
        if (!validator.isCurrent() || document.root().isEmpty()) {
            return List.of();
        }
        for (Problem problem : Stream.concat(analysis.problems().stream(), analysis.unused().stream())
                .toList()) {
            String at = problem.place().path();
            EObject holder =
                    path.test(at) ? Nulls.of(Elements.find(document.root().get(), at)) : null;
            if (holder != null
                    && holder.eClass().getEStructuralFeature(at.substring(at.indexOf('@') + 1))
                            instanceof EAttribute attribute) {
                List<QuickFix> found = analysis.unused().contains(problem)
                        ? ofUnused(holder, attribute)
                        : of(problem, holder, attribute, validator.ids());
                found.forEach(fix -> fixes.putIfAbsent(fix.label, fix));
            } else if (holder instanceof Node node) {
                PlantFixes.ofPart(problem, node, validator.ids()).forEach(fix -> fixes.putIfAbsent(fix.label, fix));
            }
        }
        return List.copyOf(fixes.values());
    }

    private static List<QuickFix> ofUnused(EObject holder, EAttribute attribute) {
        return attribute.isRequired()
                        || !holder.eIsSet(attribute)
                        || holder instanceof Support
                        || holder instanceof Event
                ? List.of()
                : List.of(new QuickFix(
                        "Clear '" + Declaration.of(attribute).label() + "'"
                                + (Parts.title(holder).isEmpty() ? "" : " of " + Parts.title(holder)),
                        edits -> edits.set(holder, attribute, null)));
    }

    private static List<QuickFix> of(Problem problem, EObject holder, EAttribute attribute, IdTable ids) {
        List<QuickFix> fixes = new ArrayList<>();
        Optional<String> near = PROPOSAL.matcher(problem.remedy())
                .results()
                .map(found -> found.group(1))
                .findFirst();
        Optional<Mention> unknown = Mention.in(holder, attribute).stream()
                .filter(mention ->
                        Stream.of("'", ".").anyMatch(before -> problem.cause().contains(before + mention.text() + "'"))
                                && ids.resolve(mention).isEmpty())
                .findFirst();
        if (near.isPresent() && unknown.isPresent()) {
            Mention wrong = unknown.get();
            String right = problem.cause().contains("'" + wrong.text())
                    ? near.get()
                    : near.get().substring(near.get().indexOf('.') + 1);
            fixes.add(changing(holder, attribute, wrong.text(), right));
        } else if (near.isPresent() && problem.cause().contains("'" + Parts.text(holder, attribute.getName()) + "'")) {
            fixes.add(new QuickFix(
                    "Change '" + holder.eGet(attribute) + "' to '" + near.get() + "'",
                    edits -> edits.set(holder, attribute, near.get())));
        }
        if (Parts.isInPlant(holder)) {
            fixes.addAll(PlantFixes.ofIds(problem, holder, attribute, ids));
        }
        unknown.filter(mention -> FormulaParser.isName(mention.text()))
                .ifPresent(mention -> fixes.addAll(declarations(mention, ids)));
        return fixes;
    }

    static QuickFix changing(EObject holder, EAttribute attribute, String wrong, String right) {
        return new QuickFix(
                "Change '" + wrong + "' to '" + right + "'",
                edits -> Mention.replace(
                        Mention.in(holder, attribute).stream()
                                .filter(one -> one.text().equals(wrong))
                                .collect(Collectors.toMap(one -> one, one -> right)),
                        edits));
    }

    private static List<QuickFix> declarations(Mention mention, IdTable ids) {
        Optional<EObject> owner = mention.organism()
                .map(EObject.class::cast)
                .or(() -> Optional.ofNullable(
                        EcoreUtil.getRootContainer(mention.holder()) instanceof Design design
                                ? design.getOperation()
                                : null));
        if (owner.isEmpty() || mention.organism().isEmpty() && ids.knows(mention.text())) {
            return List.of();
        } else if (mention.holder() instanceof Coefficient && !mention.isInFormula()) {
            return List.of(adding(
                    "Add the species '" + mention.text() + "'",
                    owner.get(),
                    LeavenPackage.Literals.SPECIES,
                    List.of(mention.text())));
        } else if (!mention.isInFormula()) {
            return List.of();
        }
        Optional<EObject> shared = mention.organism().flatMap(any -> sharedSpecies(mention.text(), ids));
        if (shared.isPresent()) {
            return List.of(new QuickFix("Share the species '" + mention.text() + "'", edits -> {
                Species own = LeavenFactory.eINSTANCE.createSpecies();
                Stream.of("name", "unit", "role")
                        .forEach(name -> Edits.DIRECT.set(own, name, (String)
                                shared.get().eGet(shared.get().eClass().getEStructuralFeature(name))));
                edits.add(owner.get(), own);
            }));
        }
        List<String> all = mention.organism().isEmpty()
                ? List.of(mention.text())
                : Mention.within(owner.get()).stream()
                        .filter(one -> one.isInFormula()
                                && FormulaParser.isName(one.text())
                                && ids.resolve(one).isEmpty())
                        .map(Mention::text)
                        .filter(name -> sharedSpecies(name, ids).isEmpty())
                        .distinct()
                        .toList();
        QuickFix one = adding(
                "Add the parameter '" + mention.text() + "'",
                owner.get(),
                LeavenPackage.Literals.PARAMETER,
                List.of(mention.text()));
        String names = all.size() > MOST_NAMED ? "all " + all.size() + " unknown names" : String.join(", ", all);
        return all.size() < 2
                ? List.of(
                        one,
                        adding(
                                "Add the species '" + mention.text() + "'",
                                owner.get(),
                                LeavenPackage.Literals.SPECIES,
                                all))
                : List.of(
                        adding("Add " + names + " as parameters", owner.get(), LeavenPackage.Literals.PARAMETER, all),
                        one);
    }

    private static Optional<EObject> sharedSpecies(String name, IdTable ids) {
        return ids.find(Referent.SPECIES, name)
                .map(id -> id.parts().getFirst())
                .filter(one -> !Parts.text(one, "role").equals("biomass"));
    }

    /** The parts get no values, since a made-up one could pass for the user's. */
    private static QuickFix adding(String label, EObject owner, EClass type, List<String> names) {
        return new QuickFix(
                label,
                edits -> names.forEach(name -> {
                    EObject part = EcoreUtil.create(type);
                    Edits.DIRECT.set(part, "name", name);
                    edits.add(owner, part);
                }));
    }

    /** Makes the change as one step, and goes to the first value that a new part lacks. */
    public void apply(PartActions actions) {
        EObject root = actions.document().root().orElseThrow();
        Set<EObject> before = Parts.within(root).collect(Collectors.toSet());
        actions.document().edit(label, change);
        Parts.within(root)
                .filter(part -> !before.contains(part)
                        && (part instanceof Species || part instanceof Parameter)
                        && Parts.text(part, "unit").isEmpty())
                .findFirst()
                .ifPresent(part ->
                        actions.reveal().accept(Elements.path(part) + (part instanceof Species ? "@unit" : "@value")));
    }
}
