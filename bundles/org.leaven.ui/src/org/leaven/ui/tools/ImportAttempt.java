package org.leaven.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismChoices;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.engine.organism.OrganismImport;
import org.leaven.model.check.ProblemException;
import org.leaven.ui.Leaven;

/**
 * How far an import has come. What is known before a refusal is kept, since the remedy is usually to change it.
 *
 * @param units those that the user has given
 * @param refusal why there is no result
 */
record ImportAttempt(
        Map<String, String> units,
        Map<String, String> missingUnits,
        Optional<OrganismImport> model,
        Optional<OrganismChoices> choices,
        Optional<ModelExchange.Import> result,
        String refusal) {

    static ImportAttempt ofDesign(Path file, Map<String, String> units) {
        Map<String, String> missing = Map.of();
        try {
            missing = ModelExchange.missingUnits(Leaven.ENGINE, file, "");
            return new ImportAttempt(
                    units,
                    missing,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(ModelExchange.read(Leaven.ENGINE, file, "", units)),
                    "");
        } catch (ProblemException e) {
            return new ImportAttempt(
                    units, missing, Optional.empty(), Optional.empty(), Optional.empty(), ExchangeDialogs.inWords(e));
        }
    }

    /** @param earlier of the same file, which is read again only for other units */
    static ImportAttempt ofOrganism(
            Path file,
            Map<String, String> units,
            Map<Question, List<String>> answers,
            Optional<ImportAttempt> earlier) {
        Map<String, String> missing = Map.of();
        Optional<OrganismImport> model =
                earlier.filter(one -> one.units.equals(units)).flatMap(ImportAttempt::model);
        Optional<OrganismChoices> choices = Optional.empty();
        try {
            missing = earlier.map(ImportAttempt::missingUnits)
                    .orElseGet(() -> ModelExchange.missingUnits(Leaven.ENGINE, file, ""));
            model = model.or(() -> Optional.of(OrganismImport.read(Leaven.ENGINE, file, "", units)));
            choices = model.map(read -> read.propose(answers));
            return new ImportAttempt(units, missing, model, choices, model.map(read -> read.make(answers)), "");
        } catch (ProblemException e) {
            return new ImportAttempt(units, missing, model, choices, Optional.empty(), ExchangeDialogs.inWords(e));
        }
    }
}
