package org.leaven.study.execution;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.study.Trial;

/**
 * Collects the warnings of a study's runs for its notes. Those of an item go into its trial, so that they outlast a resume
 * and a merge. Runs outside any item are those of the answer, and then theirs alone count.
 */
final class RunWarnings {
    private static final int MOST_NOTES = 12;
    private static final Pattern TIME = Pattern.compile("^From t = [^:]*: ");

    private final ThreadLocal<@Nullable Set<String>> ofItem = new ThreadLocal<>();
    private final List<Collection<String>> ofTrials = new ArrayList<>();
    private final List<Collection<String>> ofAnswer = Collections.synchronizedList(new ArrayList<>());

    /** Takes in the warnings of a run. */
    void add(List<String> warnings) {
        Set<String> item = ofItem.get();
        if (item == null) {
            ofAnswer.add(warnings);
        } else {
            warnings.forEach(warning ->
                    item.add(JournalFormat.inOneLine(TIME.matcher(warning).replaceFirst(""))));
        }
    }

    /** Works out an item on this thread. */
    Trial trial(Supplier<double[]> item) {
        Set<String> warnings = new LinkedHashSet<>();
        ofItem.set(warnings);
        try {
            return new Trial(item.get(), "", List.copyOf(warnings));
        } finally {
            ofItem.remove();
        }
    }

    void addAll(List<Trial> trials) {
        trials.stream().filter(trial -> !trial.failed()).forEach(trial -> ofTrials.add(trial.warnings()));
    }

    /** The findings with these warnings among their notes, each with how often it came unless it always did. */
    Findings addTo(Findings findings) {
        List<Collection<String>> runs = ofAnswer.isEmpty() ? ofTrials : ofAnswer;
        Map<String, Integer> counts = new LinkedHashMap<>();
        runs.forEach(warnings -> warnings.forEach(warning -> counts.merge(warning, 1, Integer::sum)));
        List<String> notes = new ArrayList<>();
        counts.forEach((warning, count) -> notes.add(
                count == runs.size() ? warning : "In " + count + " of " + runs.size() + " cases: " + warning));
        if (notes.isEmpty()) {
            return findings;
        } else if (notes.size() > MOST_NOTES) {
            notes.subList(MOST_NOTES, notes.size()).clear();
            notes.add("The runs gave " + (counts.size() - MOST_NOTES) + " more warnings; a single run shows its own.");
        }
        Map<String, Object> data = new LinkedHashMap<>(findings.data());
        Stream<?> earlier = data.get("warnings") instanceof List<?> list ? list.stream() : Stream.empty();
        data.put("warnings", Stream.concat(earlier, notes.stream()).toList());
        return new Findings(
                findings.title(),
                Stream.concat(findings.notes().stream(), notes.stream()).toList(),
                findings.tables(),
                findings.figures(),
                data,
                findings.proposals());
    }
}
