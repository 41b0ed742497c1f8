package org.leaven.model.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Experiment;
import org.leaven.model.Point;
import org.leaven.model.Schedule;

/** What becomes of ids such as feedRate.point2.time when points of their schedule are removed. */
final class PointNumbers {
    private static final Pattern NUMBER = Pattern.compile("\\.point(\\d{1,9})\\.");

    /** The numbers in such ids, each with its new one. That of a removed point is 0, which no point has. */
    final Map<Mention, String> texts = new LinkedHashMap<>();

    final List<Mention> lost = new ArrayList<>();

    PointNumbers(IdTable table, List<EObject> removed) {
        removed.stream()
                .map(EObject::eContainer)
                .filter(Schedule.class::isInstance)
                .distinct()
                .forEach(schedule -> renumber(table, (Schedule) schedule, removed));
    }

    private void renumber(IdTable table, Schedule schedule, List<EObject> removed) {
        Optional<Id> target = table.find(Referent.PARAMETER, Parts.text(schedule, "target"));
        List<Point> left = schedule.getPoints().stream()
                .filter(point -> !removed.contains(point))
                .toList();
        for (Mention mention :
                Mention.within(schedule.eContainer() instanceof Experiment own ? own : table.names.root())) {
            String text = (String) mention.holder().eGet(mention.attribute());
            Matcher number =
                    NUMBER.matcher(text).region(mention.start() + mention.text().length(), text.length());
            int index = number.lookingAt() && table.resolve(mention).equals(target)
                    ? Integer.parseInt(number.group(1)) - 1
                    : -1;
            if (index >= 0 && index < schedule.getPoints().size()) {
                int next = left.indexOf(schedule.getPoints().get(index)) + 1;
                texts.put(
                        new Mention(mention.holder(), mention.attribute(), number.start(1), number.group(1), List.of()),
                        String.valueOf(next));
                if (next == 0) {
                    lost.add(mention);
                }
            }
        }
    }
}
