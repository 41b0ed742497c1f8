package org.leaven.model.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.formula.Nulls;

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

    /** A mention that stands for nothing stays as it is. */
    Optional<String> spell(Mention mention) {
        Id old = Nulls.of(before.resolve(mention));
        if (old == null) {
            return Optional.of(mention.text());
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
        return after.counterpart(old)
                .flatMap(id -> (qualified ? Stream.of(id.key()) : Stream.of(id.text(), id.key()))
                        .filter(text -> after.resolve(mention.reading(text))
                                .map(Id::meaning)
                                .equals(Optional.of(id.meaning())))
                        .findFirst())
                .or(() -> same ? Optional.of(mention.text()) : Optional.empty());
    }
}
