package org.leaven.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.organism.OrganismChoices;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import picocli.CommandLine;

/** The options of {@code leaven import} that make an organism. Each that is left out is proposed. */
final class OrganismOptions {
    private static final String NONE = "none";

    @CommandLine.Option(
            names = "--organism",
            order = 2,
            description = "Makes an organism of one compartment, for any reactor.")
    boolean wanted;

    @CommandLine.Option(
            names = "--propose",
            order = 3,
            description = "Shows the choices for an organism, and its notes, and writes nothing.")
    boolean proposes;

    @CommandLine.Option(
            names = "--compartment",
            order = 4,
            paramLabel = "ID",
            description = "The one that becomes the liquid.")
    private @Nullable String compartment;

    @CommandLine.Option(
            names = "--biomass",
            order = 5,
            paramLabel = "IDS",
            description = "With commas between them, or none.")
    private @Nullable String biomass;

    @CommandLine.Option(
            names = "--exchanged",
            order = 6,
            paramLabel = "IDS",
            description = "The species that are dissolved in the liquid. The rest stay with the cells.")
    private @Nullable String exchanged;

    @CommandLine.Option(
            names = "--oxygen",
            order = 7,
            paramLabel = "ID",
            description = "The species that reactors aerate, or none.")
    private @Nullable String oxygen;

    @CommandLine.Option(
            names = "--leave-out",
            order = 8,
            paramLabel = "IDS",
            description =
                    "Reactions that the reactor takes over, and parameters of flows, which count as zero; or none.")
    private @Nullable String leftOut;

    /** @throws ProblemException if there are answers, but no organism is asked for */
    Map<Question, List<String>> answers() {
        Map<Question, List<String>> answers = new EnumMap<>(Question.class);
        for (Question question : Question.values()) {
            String text = switch (question) {
                case COMPARTMENT -> compartment;
                case BIOMASS -> biomass;
                case EXCHANGED -> exchanged;
                case OXYGEN -> oxygen;
                case LEAVE_OUT -> leftOut;
            };
            if (text != null && !wanted && !proposes) {
                throw new ProblemException(
                        Place.of(option(question)), "This is an option for an organism.", "Add --organism.");
            } else if (text != null) {
                answers.put(
                        question,
                        text.equals(NONE)
                                ? List.of()
                                : Stream.of(text.split(","))
                                        .map(String::strip)
                                        .filter(name -> !name.isEmpty())
                                        .toList());
            }
        }
        return answers;
    }

    private static String option(Question question) {
        return "--" + question.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The options that give these choices, each with its value. */
    static List<List<String>> inWords(OrganismChoices choices) {
        return Stream.of(Question.values())
                .map(question -> List.of(
                        option(question),
                        choices.answer(question).isEmpty() ? NONE : String.join(",", choices.answer(question))))
                .toList();
    }
}
