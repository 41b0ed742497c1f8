package org.leaven.model.names;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Controller;
import org.leaven.model.Event;
import org.leaven.model.Experiment;
import org.leaven.model.Opposing;
import org.leaven.model.Output;
import org.leaven.model.Statistic;

/** Lists the ids of what belongs to a run and to no vessel: events, controllers, outputs, statistics and experiments. */
record RunIds(Names names, Ids ids) {
    /** Call it once the ids of all that a controller can move are listed. */
    void addAll() {
        names.named(Event.class).forEach(this::addEvent);
        names.named(Controller.class).forEach(this::addController);
        names.named(Statistic.class).forEach(this::addStatistic);
        names.named(Output.class).forEach(one -> ids.add(Referent.SERIES, "", names.of(one), one));
        names.named(Experiment.class).forEach(one -> ids.add(Referent.EXPERIMENT, "", names.of(one), one));
    }

    private void addStatistic(Statistic statistic) {
        String name = names.of(statistic);
        ids.add(Referent.OWNER, "", name, statistic);
        ids.add(Referent.METRIC, "", name, statistic);
        Stream.concat(
                        Stream.of("from", "until"),
                        Stream.of("percent", "limit")
                                .filter(id -> !Parts.text(statistic, id).isEmpty()))
                .forEach(id -> ids.addSetting(name, id, id, statistic));
    }

    private void addEvent(Event event) {
        ids.add(Referent.OWNER, "", names.of(event), event);
        ids.add(Referent.METRIC, "time", "time." + names.of(event), event);
        if (event.getAt() != null || event.getEvery() != null || event.getWhen() == null) {
            Stream.of("at", "every").forEach(id -> ids.addSetting(names.of(event), id, id, event));
        }
    }

    private void addController(Controller controller) {
        String name = names.of(controller);
        ids.add(Referent.OWNER, "", name, controller);
        Stream.of("setPoint", "gain", "integralTime", "sensorLag", "lowest", "highest")
                .forEach(id -> ids.addSetting(name, id, id, controller));
        if (controller.getDeadBand() != null) {
            ids.addSetting(name, "deadBand", "deadBand", controller);
        }
        Stream.of("trackingTime", "actuatorLag")
                .filter(id -> !Parts.text(controller, id).isEmpty())
                .forEach(id -> ids.addSetting(name, id, id, controller));
        for (EObject stage :
                controller.eContents().stream().filter(names::remains).toList()) {
            String target = targetId(stage);
            (stage instanceof Opposing ? Stream.of("lowest", "highest", "gain") : Stream.of("lowest", "highest"))
                    .forEach(id -> ids.addSetting(name + "." + target, id, id, stage));
        }
    }

    /** The id of what a stage moves, which may itself be changing. */
    private String targetId(EObject stage) {
        String typed = Parts.text(stage, "target");
        List<Id> before = names.renamed().isEmpty() ? ids.all : new IdList(new Names(names.root()), Set.of()).ids.all;
        return before.stream()
                .filter(id -> id.sort() == Referent.PARAMETER
                        && (id.text().equals(typed) || id.key().equals(typed)))
                .flatMap(old -> ids.all.stream().filter(id -> id.identity().equals(old.identity())))
                .map(Id::text)
                .findFirst()
                .orElse(typed);
    }
}
