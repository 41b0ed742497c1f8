package org.leaven.assay.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.data.Table;
import org.leaven.data.plot.BarPlot;
import org.leaven.engine.LibraryEntry;
import org.leaven.formula.InputException;
import org.leaven.model.Support;

/**
 * Ranks the library's gels on the eight criteria of Leenen (1997), chapter 4. An unknown rating is never guessed: it
 * widens the score into a range, and the ranking goes by what is certain. Fracture stress plays no part, because it does
 * not predict abrasion.
 */
public final class SupportSelection extends Assay {
    private static final List<String> CRITERIA = List.of(
            "solubility", "biodegradation", "stability", "diffusivity", "growth", "procedure", "attachment", "cost");
    private static final List<String> RATINGS = List.of("bad", "moderate", "good", "excellent");

    private record Ranked(String id, String verdict, double certain, double possible, List<String> ratings) {
        int standing() {
            return verdict.equals("passes") ? 0 : verdict.startsWith("unknown") ? 1 : 2;
        }
    }

    public SupportSelection() {
        super("Ranks the gels in the library by weights and hard requirements on eight criteria.");
        choice("use", "domestic wastewater requires a gel that neither dissolves nor degrades", "wastewater", "any");
        CRITERIA.forEach(criterion -> input(criterion, "the weight of " + criterion, "1"));
        CRITERIA.forEach(criterion -> choice(
                criterion + "AtLeast", "the least rating for " + criterion, "any", "moderate", "good", "excellent"));
    }

    @Override
    public void run(AssayContext context) {
        double total = CRITERIA.stream().mapToDouble(context::number).sum();
        if (total == 0) {
            throw new InputException("Every weight is zero.", "Give at least one criterion a weight.");
        }
        List<Ranked> ranking = new ArrayList<>();
        for (LibraryEntry entry : context.catalog().library(LibraryEntry.Kind.SUPPORT)) {
            if (entry.read(context.catalog()).root() instanceof Support support && "gel".equals(support.getKind())) {
                ranking.add(rank(
                        context,
                        entry.id(),
                        total,
                        CRITERIA.stream()
                                .map(criterion -> Objects.toString(
                                        support.eGet(support.eClass().getEStructuralFeature(criterion + "Rating")),
                                        "unknown"))
                                .toList()));
            }
        }
        ranking.sort(Comparator.comparingInt(Ranked::standing).thenComparingDouble(one -> -one.certain));
        context.add(new Table(
                "Ranking",
                Stream.concat(Stream.of("support", "verdict", "certain", "possible"), CRITERIA.stream())
                        .toList(),
                ranking.stream()
                        .map(one -> Stream.<Object>concat(
                                        Stream.of(one.id, one.verdict, Math.rint(one.certain), Math.rint(one.possible)),
                                        one.ratings.stream())
                                .toList())
                        .toList()));
        context.add(new BarPlot(
                "Supports",
                "Score of 100: certain, and possible where ratings are unknown",
                ranking.stream()
                        .map(one -> new BarPlot.Bar(
                                one.id + (one.standing() == 0 ? "" : one.standing() == 1 ? " (unknown)" : " (fails)"),
                                one.certain,
                                one.certain,
                                one.possible,
                                List.of(0, 6, 1).get(one.standing())))
                        .toList()));
    }

    private static Ranked rank(AssayContext context, String id, double total, List<String> ratings) {
        double certain = 0;
        double open = 0;
        List<String> failed = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (int i = 0; i < CRITERIA.size(); i++) {
            String criterion = CRITERIA.get(i);
            int rating = RATINGS.indexOf(ratings.get(i));
            int least = Math.max(
                    RATINGS.indexOf(context.text(criterion + "AtLeast")),
                    i < 2 && context.text("use").equals("wastewater") ? RATINGS.indexOf("good") : -1);
            double points = 100 * context.number(criterion) / total;
            certain += points * Math.max(0, rating) / (RATINGS.size() - 1);
            open += rating < 0 ? points : 0;
            if (rating < least) {
                (rating < 0 ? unknown : failed).add(criterion);
            }
        }
        String verdict = !failed.isEmpty()
                ? "fails " + String.join(", ", failed)
                : unknown.isEmpty() ? "passes" : "unknown " + String.join(", ", unknown);
        return new Ranked(id, verdict, certain, certain + open, ratings);
    }
}
