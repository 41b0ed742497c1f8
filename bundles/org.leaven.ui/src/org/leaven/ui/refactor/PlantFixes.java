package org.leaven.ui.refactor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Effluent;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Node;
import org.leaven.model.PlantStream;
import org.leaven.model.check.Problem;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Referent;

/** The quick fixes for the problems that only plants have. */
final class PlantFixes {
    private static final Pattern QUOTED = Pattern.compile("'([^']+)'");
    private static final Pattern OPEN_OUTLET = Pattern.compile("The outlet (?:of )?'([^']+)' is open\\.");
    private static final int MOST_OFFERED = 6;

    private PlantFixes() {}

    /** For a part that is misspelt in an id, and for an id that lacks its part or its outlet. */
    static List<QuickFix> ofIds(Problem problem, EObject holder, EAttribute attribute, IdTable ids) {
        List<String> quoted = QUOTED.matcher(problem.cause())
                .results()
                .map(found -> found.group(1))
                .toList();
        List<String> proposed = List.of(problem.remedy().split("(?:[\\s,'?]|\\.(?!\\S))+"));
        return Mention.in(holder, attribute).stream()
                .flatMap(mention -> proposed.stream()
                        .flatMap(other -> corrected(mention.text(), other, quoted, ids).stream())
                        .map(right -> QuickFix.changing(holder, attribute, mention.text(), right)))
                .limit(MOST_OFFERED)
                .toList();
    }

    private static Optional<String> corrected(String typed, String proposed, List<String> quoted, IdTable ids) {
        String[] names = typed.split("\\.", 2);
        if (quoted.contains(typed)
                && (proposed.endsWith("." + typed) || proposed.startsWith(typed + "."))
                && ids.knows(proposed)) {
            return Optional.of(proposed);
        }
        return names.length == 2
                        && quoted.contains(names[0])
                        && ids.find(Referent.NODE, names[0]).isEmpty()
                ? Optional.of(proposed + "." + names[1]).filter(ids::knows)
                : Optional.empty();
    }

    /** For an outlet that no stream leaves. */
    static List<QuickFix> ofPart(Problem problem, Node node, IdTable ids) {
        Matcher open = OPEN_OUTLET.matcher(problem.cause());
        if (!open.matches()) {
            return List.of();
        }
        String outlet = open.group(1);
        String name = Stream.iterate(1, i -> i + 1)
                .map(i -> "effluent" + (i == 1 ? "" : i))
                .filter(one -> !ids.knows(one))
                .findFirst()
                .orElseThrow();
        return List.of(new QuickFix("Lead '" + outlet + "' to a new effluent", edits -> {
            Effluent effluent = LeavenFactory.eINSTANCE.createEffluent();
            effluent.setName(name);
            PlantStream stream = LeavenFactory.eINSTANCE.createPlantStream();
            stream.setFrom(outlet);
            stream.setTo(name);
            edits.add(node.eContainer(), effluent);
            edits.add(node.eContainer(), stream);
        }));
    }
}
