package org.leaven.ui.edit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.Study;
import org.leaven.study.StudyContext;

/**
 * Which kept result belongs to which study or experiment of an open design. A result stays with its object through edits.
 * Where the objects are new, as after opening the file or typing in its source, it is found by name or by its inputs.
 */
final class ResultOwners {
    private final Map<EObject, KeptResult> owned = new IdentityHashMap<>();
    private final List<KeptResult> unowned = new ArrayList<>();
    private final BiFunction<Design, EObject, String> digest;
    private @Nullable Design known;
    private String knownFile = "";

    ResultOwners(BiFunction<Design, EObject, String> digest) {
        this.digest = digest;
    }

    static List<EObject> subjects(Design design) {
        return Stream.<EObject>concat(design.getStudies().stream(), design.getExperiments().stream())
                .toList();
    }

    static String nameOf(EObject subject) {
        return subject instanceof Study study
                ? StudyContext.titleOf(study)
                : Objects.toString(((Experiment) subject).getName(), "").strip();
    }

    static KeptResult.Identity identity(EObject subject) {
        String kind = subject.eClass().getName();
        String name = nameOf(subject);
        int ordinal = !(subject.eContainer() instanceof Design design)
                ? -1
                : (int) subjects(design).stream()
                        .takeWhile(one -> one != subject)
                        .filter(one ->
                                one.eClass() == subject.eClass() && nameOf(one).equals(name))
                        .count();
        return new KeptResult.Identity(kind, name, ordinal);
    }

    Optional<KeptResult> of(EObject subject) {
        return Optional.ofNullable(owned.get(subject));
    }

    void put(EObject subject, KeptResult result) {
        drop(subject);
        owned.put(subject, result);
    }

    void drop(EObject subject) {
        Optional.ofNullable(owned.remove(subject)).ifPresent(KeptResult::delete);
    }

    /** Follows a change of the design or of its file. */
    void update(Design design, Path path) throws IOException {
        String file = path.toAbsolutePath().normalize().toString();
        String name = Objects.toString(design.getName(), "");
        boolean opened = known == null;
        boolean replaced = design != known;
        boolean copied = !opened && !file.equals(knownFile) && new File(knownFile).exists();
        known = design;
        knownFile = file;
        if (copied) {
            for (Map.Entry<EObject, KeptResult> entry : owned.entrySet()) {
                entry.setValue(entry.getValue().copy());
            }
        }
        List<KeptResult> others = new ArrayList<>();
        if (opened) {
            KeptResult.all().forEach(one -> (one.file().equals(file) ? unowned : others).add(one));
        }
        if (replaced) {
            unowned.addAll(0, owned.values());
            owned.clear();
            claim(
                    design,
                    unowned,
                    (result, subject) -> result.identity().equals(identity(subject)) && holds(result, design, subject));
            claim(design, unowned, (result, subject) -> result.identity().equals(identity(subject)));
            claim(design, unowned, (result, subject) -> holds(result, design, subject));
            // The design may have been moved or renamed while it was closed.
            others.removeIf(one -> !one.designName().equals(name) || new File(one.file()).exists());
            claim(
                    design,
                    others,
                    (result, subject) -> result.identity().equals(identity(subject)) && holds(result, design, subject));
            Set<String> sources = owned.values().stream().map(KeptResult::file).collect(Collectors.toSet());
            claim(
                    design,
                    others,
                    (result, subject) ->
                            result.identity().equals(identity(subject)) && sources.contains(result.file()));
        }
        for (Map.Entry<EObject, KeptResult> entry : owned.entrySet()) {
            entry.getValue().assign(file, name, identity(entry.getKey()));
        }
    }

    private boolean holds(KeptResult result, Design design, EObject subject) {
        return result.holdsFor(digest.apply(design, subject));
    }

    private void claim(Design design, List<KeptResult> free, BiPredicate<KeptResult, EObject> fits) {
        for (EObject subject : subjects(design)) {
            free.stream()
                    .filter(result -> !owned.containsKey(subject) && fits.test(result, subject))
                    .findFirst()
                    .ifPresent(result -> {
                        free.remove(result);
                        owned.put(subject, result);
                    });
        }
    }
}
