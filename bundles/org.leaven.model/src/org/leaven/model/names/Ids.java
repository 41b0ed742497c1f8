package org.leaven.model.names;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Organism;

/** Ids as they are being listed. */
final class Ids {
    final List<Id> all = new ArrayList<>();

    void add(Referent sort, String role, String text, EObject... parts) {
        all.add(new Id(sort, role, List.of(parts), null, text, text));
    }

    void addSetting(String owner, String role, String id, EObject... parts) {
        all.add(new Id(Referent.PARAMETER, role, List.of(parts), null, id, owner + "." + id));
    }

    void addLocal(Organism organism, String role, String name, EObject part) {
        all.add(new Id(Referent.LOCAL, role, List.of(part), organism, name, name));
    }
}
