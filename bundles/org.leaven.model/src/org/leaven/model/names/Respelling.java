package org.leaven.model.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.leaven.formula.Nulls;
import org.leaven.model.Node;

/** How the mentions of a model must be written after a change, for each to mean what it means now. */
final class Respelling {
    final Map<Mention, String> texts = new LinkedHashMap<>();

    /** Those for which there is no such spelling. */
    final List<Mention> lost = new ArrayList<>();

    private final IdTable before;
    private final IdTable after;

    Respelling(IdTable before, IdTable after) {
        this(before, after, Mention.within(before.names.root()));
    }

    Respelling(IdTable before, IdTable after, List<Mention> mentions) {
        this.before = before;
        this.after = after;
        for (Mention mention : mentions) {
            if (after.names.remains(mention.holder())) {
                Optional<String> text = spell(mention);
                text.filter(next -> !next.equals(mention.text())).ifPresent(next -> texts.put(mention, next));
                if (text.isEmpty()) {
                    lost.add(mention);
                }
            }
        }
    }

    /** Empty if it has lost its meaning. */
    Optional<String> spell(Mention mention) {
        Id old = Nulls.of(before.resolve(mention));
        if (old == null) {
            return followNode(mention);
        }
        boolean same = after.resolve(mention)
                .filter(now -> before.counterpart(now).map(Id::meaning).equals(Optional.of(old.meaning()))
                        || after.counterpart(old).orElse(old).meaning().equals(now.meaning()))
                .isPresent();
        // The series of a parameter has its owner in front only where it must.
        boolean shortest = old.sort() == Referent.PARAMETER && !mention.sorts().contains(Referent.PARAMETER);
        if (same && !shortest) {
            return Optional.of(mention.text());
        }
        boolean qualified = !shortest && !mention.text().equals(old.text());
        Optional<Node> implied =
                mention.node().filter(node -> old.text().equals(Parts.name(node) + "." + mention.text()));
        return after.counterpart(old)
                .flatMap(id -> implied.map(node -> Stream.of(
                                id.text().substring(after.names.of(node).length() + 1)))
                        .orElse(qualified ? Stream.of(id.key()) : Stream.of(id.text(), id.key()))
                        .filter(text -> after.resolve(mention.reading(text))
                                .map(Id::meaning)
                                .equals(Optional.of(id.meaning())))
                        .findFirst())
                .or(() -> same ? Optional.of(mention.text()) : Optional.empty());
    }

    /**
     * A mention that stands for nothing stays as it is, but for the name of a part of a plant in it. So the ids of a unit follow it
     * even while its reactor's bundle is missing.
     */
    private Optional<String> followNode(Mention mention) {
        String text = mention.text();
        MatchResult name = mention.organism().isPresent() ? null : Nulls.of(before.nodeIn(text));
        return name == null
                ? Optional.of(text)
                : before.find(Referent.NODE, name.group(1))
                        .flatMap(after::counterpart)
                        .map(node -> text.substring(0, name.start(1)) + node.text() + text.substring(name.end(1)));
    }
}
