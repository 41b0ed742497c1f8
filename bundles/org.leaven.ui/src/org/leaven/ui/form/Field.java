package org.leaven.ui.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;

/**
 * One value that can be typed, in a form or in a cell.
 *
 * @param attach puts the row into the document, if it is a new one
 */
record Field(Editing editing, EObject row, Column column, Consumer<Edits> attach) {
    private static final Map<EAttribute, Declaration> DECLARATIONS = new ConcurrentHashMap<>();

    Field(Editing editing, EObject row, Column column) {
        this(editing, row, column, edits -> {});
    }

    Declaration declaration() {
        return DECLARATIONS.computeIfAbsent(column.attribute(), Declaration::of);
    }

    Optional<String> path() {
        return column.holder(row)
                .filter(holder -> !isDetached())
                .map(holder -> Editing.path(holder, column.attribute()));
    }

    /** Whether the row is not in the document: not yet, or no longer. */
    boolean isDetached() {
        return editing.document()
                .root()
                .filter(root -> EcoreUtil.isAncestor(root, row))
                .isEmpty();
    }

    /** As it is shown, where a flag is yes or no. */
    String text() {
        return shown(column.holder(row)
                .map(holder -> Editing.text(holder, column.attribute()))
                .orElse(""));
    }

    /** What holds while it is empty. A parameter then has the origin of its part. */
    String fallback() {
        return column.attribute() == LeavenPackage.Literals.PARAMETER__ORIGIN
                ? Origin.of(row, "").kind()
                : shown(Objects.toString(declaration().fallback(), ""));
    }

    String shown(String stored) {
        return declaration().kind() != Declaration.Kind.FLAG
                ? stored
                : stored.replace("true", "yes").replace("false", "no");
    }

    String stored(String typed) {
        if (declaration().kind() != Declaration.Kind.FLAG) {
            return typed;
        }
        return typed.matches("(?i)yes|true") ? "true" : typed.matches("(?i)no|false") ? "false" : typed;
    }

    /** Whether other values may refer to this one, so that changing it is a rename. */
    boolean isName() {
        return Parts.nameAttribute(row.eClass()).equals(Optional.of(column.attribute()));
    }

    boolean isFormula() {
        return declaration().kind() == Declaration.Kind.FORMULA;
    }

    /** Whether its value is picked from a list. */
    boolean isListed() {
        return !declaration().choices().isEmpty()
                || !Declaration.detail(column.attribute(), "refers").isEmpty()
                || column.attribute() == LeavenPackage.Literals.SOLVER__INTEGRATOR;
    }

    /** Sets it as it is typed, so that all keys together are one step to undo. */
    void type(String text) {
        editing.document().type(List.of(row, column), "Change " + declaration().label(), edits -> {
            if (!text.isEmpty() && isDetached()) {
                attach.accept(edits);
            }
            if (!isDetached()) {
                set(edits, text);
            }
        });
    }

    void set(Edits edits, String text) {
        column.set(editing, edits, row, stored(text));
    }

    Optional<Setting> setting() {
        return path().flatMap(editing.validator()::setting);
    }

    /** The part that is named at a position of the text, or else the one that the field belongs to. */
    Optional<EObject> partAt(int position) {
        return column.holder(row).filter(holder -> !isDetached()).stream()
                .flatMap(holder -> Mention.in(holder, column.attribute()).stream())
                .filter(mention -> !mention.isInFormula()
                        || position >= mention.start()
                                && position <= mention.start() + mention.text().length())
                .flatMap(mention -> editing.validator().ids().resolve(mention).stream())
                .flatMap(id -> id.parts().stream())
                .filter(Field::isNamed)
                .findFirst()
                .or(column::subject)
                .or(() -> Optional.of(row).filter(part -> isNamed(part) && !isDetached()));
    }

    private static boolean isNamed(EObject part) {
        return Parts.nameAttribute(part.eClass()).isPresent()
                && !Parts.name(part).isEmpty();
    }
}
