package org.leaven.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps a file's comments when an element is replaced. */
public final class Comments {
    private Comments() {}

    /**
     * Gives a new element the comments of an old one. A comment on a child goes to an equal child if there is one, and
     * otherwise to the end of the element.
     */
    public static void copy(EObject old, EObject fresh) {
        Markup target = Markup.of(fresh);
        target.before.addAll(Markup.of(old).before);
        for (EObject child : old.eContents()) {
            List<String> comments = Markup.of(child).before;
            if (!comments.isEmpty()) {
                fresh.eContents().stream()
                        .filter(one -> EcoreUtil.equals(one, child))
                        .findFirst()
                        .map(twin -> Markup.of(twin).before)
                        .orElse(target.inside)
                        .addAll(comments);
            }
            target.inside.addAll(Markup.of(child).inside);
        }
        target.inside.addAll(Markup.of(old).inside);
    }
}
