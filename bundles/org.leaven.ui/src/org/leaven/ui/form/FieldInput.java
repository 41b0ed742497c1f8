package org.leaven.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.PlantStream;

/** Ties a text to a field. A value goes into the document with each key; a new name goes in when it is complete. */
final class FieldInput {
    final Text text;

    private final NameProposals proposals;
    private final Consumer<String> refused;
    private @Nullable Field field;
    private String original = "";
    private boolean renaming;
    private boolean refreshing;

    /** @param refused is told why a name was not taken */
    FieldInput(Text text, Consumer<String> refused) {
        this.text = text;
        this.refused = refused;
        proposals = new NameProposals(
                text,
                () -> field().map(Choices::of).orElse(List.of()),
                () -> field().filter(Field::isListed).isPresent());
        text.addListener(SWT.Modify, event -> field().filter(any -> !refreshing).ifPresent(this::modified));
        text.addListener(SWT.FocusIn, event -> field().ifPresent(this::begin));
        // A question must not open while the focus is still moving.
        text.addListener(
                SWT.FocusOut,
                event -> text.getDisplay().asyncExec(() -> {
                    if (text.isDisposed() || !text.isFocusControl()) {
                        complete();
                    }
                }));
    }

    Optional<Field> field() {
        return Optional.ofNullable(field);
    }

    void bind(@Nullable Field next) {
        Optional<Field> old = field().filter(any -> renaming);
        field = next;
        old.ifPresent(one -> one.editing().document().complete());
        original = field().map(Field::text).orElse("");
        if (!text.isDisposed()) {
            show(original);
        }
    }

    private void begin(Field one) {
        if (!renaming) {
            original = one.text();
            one.editing().document().endBurst();
        }
    }

    private void modified(Field one) {
        String typed = text.getText();
        // A stream without a name has an id all the same.
        if (!one.isName() || original.isBlank() && !(one.row() instanceof PlantStream)) {
            one.type(typed);
            return;
        }
        renaming = true;
        one.editing().document().defer(() -> rename(one, typed));
    }

    private void rename(Field one, String name) {
        renaming = false;
        try {
            if (!one.isDetached()) {
                one.editing().parts().rename(one.row(), name);
            }
        } catch (InputException e) {
            refused.accept(Spelling.quote(one.text()) + " keeps its name. " + e.getMessage());
        }
        original = one.text();
        refresh();
    }

    /** Takes a name that is being typed. */
    void complete() {
        field().filter(any -> renaming)
                .ifPresent(one -> one.editing().document().complete());
    }

    /** Goes back to the value from before the typing. */
    void cancel() {
        field().ifPresent(one -> {
            if (renaming) {
                renaming = false;
                one.editing().document().defer(null);
            } else if (!one.text().equals(original)) {
                one.type(original);
            }
            refresh();
        });
    }

    /** Shows the document's value, and returns whether that differs from the text. */
    boolean refresh() {
        Field one = field;
        if (one == null
                || renaming
                || text.isDisposed()
                || one.stored(text.getText()).equals(one.stored(one.text()))) {
            return false;
        }
        original = one.text();
        show(original);
        return true;
    }

    private void show(String value) {
        refreshing = true;
        text.setText(value);
        refreshing = false;
    }

    /** Opens the list of all that may stand here. */
    void pick() {
        proposals.open();
    }

    boolean isPicking() {
        return proposals.isOpen();
    }
}
