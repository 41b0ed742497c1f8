package org.leaven.ui.refactor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.PlantStream;
import org.leaven.model.Species;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Removal;
import org.leaven.model.names.Rename;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Validator;

/**
 * Renames and removes the parts of a document, and finds their references.
 *
 * @param reveal shows the value at a path
 */
public record PartActions(Document document, Validator validator, Consumer<String> reveal) {
    private static final int MOST_LISTED = 12;

    /**
     * Renames as one step, after asking if that changes more than a name.
     *
     * @throws InputException if the name cannot be used
     */
    public void rename(EObject part, String name) {
        if (Parts.name(part).equals(name.strip())) {
            return;
        }
        List<EObject> parts = Parts.withNamesakes(part);
        Rename rename = new Rename(validator.ids(), parts, name);
        if (part instanceof Species && parts.size() > 1) {
            String answer = Leaven.choose(
                    "Rename",
                    Spelling.quote(Parts.name(part))
                            + " is shared by name. Renamed only here, it becomes a species of its own.",
                    "Rename Everywhere",
                    "Only Here",
                    "Cancel");
            if (answer.equals("Only Here")) {
                rename = new Rename(validator.ids(), List.of(part), name);
            } else if (!answer.equals("Rename Everywhere")) {
                return;
            }
        }
        TableMappings mappings = TableMappings.read(document, validator, rename);
        List<String> consequences = Stream.concat(rename.consequences().stream(), mappings.unread().stream())
                .toList();
        if (consequences.isEmpty()
                || Leaven.ask("Rename", Widgets.literal(String.join("\n\n", consequences)), "Rename", "Cancel")) {
            document.edit("Rename " + Parts.title(part), ((Consumer<Edits>) rename::apply).andThen(mappings::apply));
        }
    }

    public void askName(EObject part) {

        InputDialog dialog = new InputDialog(
                Leaven.shell(),
                "Rename",
                Widgets.literal("New name of the " + Parts.describe(part) + ", here and wherever it is used:"),
                Parts.name(part),
                name -> refusal(part, name));
        if (dialog.open() == Window.OK) {
            Leaven.attempt("Rename", () -> rename(part, dialog.getValue()));
        }
    }

    private @Nullable String refusal(EObject part, String name) {
        try {
            new Rename(validator.ids(), Parts.withNamesakes(part), name);
            return null;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** Removes as one step. It asks first if anything depends on the parts. */
    public void remove(List<EObject> parts) {
        document.complete();
        if (parts.isEmpty()) {
            return;
        }
        Removal removal = new Removal(validator.ids(), parts);
        String what = parts.size() == 1 ? "the " + Parts.describe(parts.getFirst()) : "these " + parts.size() + " rows";
        String question = listed(
                        "These depend on it, and will need correcting:",
                        removal.dependants().stream().map(Mention::inWords))
                + listed("These go with it:", removal.entries().stream().map(Parts::describe));
        if (question.isEmpty()
                || Leaven.ask("Remove", Widgets.literal("Remove " + what + "?" + question), "Remove", "Cancel")) {
            document.edit("Remove " + Parts.noun(parts.getFirst().eClass()), removal::apply);
        }
    }

    private static String listed(String heading, Stream<String> items) {
        List<String> all = items.distinct().toList();
        return all.isEmpty()
                ? ""
                : all.stream()
                        .limit(MOST_LISTED)
                        .map(item -> "\n  \u2022 " + item.substring(0, 1).toUpperCase(Locale.ROOT) + item.substring(1))
                        .collect(Collectors.joining(
                                "",
                                "\n\n" + heading,
                                all.size() > MOST_LISTED ? "\n  and " + (all.size() - MOST_LISTED) + " more" : ""));
    }

    /** Lists the places that name a part, and goes to the chosen one. */
    public void findReferences(EObject part) {
        Map<String, Mention> places = new LinkedHashMap<>();
        validator.ids().references(part).forEach(mention -> places.putIfAbsent(mention.path(), mention));
        if (places.isEmpty()) {
            MessageDialog.openInformation(
                    Leaven.shell(),
                    "References",
                    Widgets.literal("Nothing in this file names the " + Parts.describe(part) + "."));
            return;
        }
        ListDialog dialog = new ListDialog(Leaven.shell());
        dialog.setTitle("References");
        dialog.setMessage(Widgets.literal("The " + Parts.describe(part) + " is named in "
                + (places.size() == 1 ? "one place" : places.size() + " places") + ". Double-click to go there."));
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(one -> one instanceof Mention mention
                ? mention.inWords()
                        + (mention.isInFormula() ? ":   " + mention.holder().eGet(mention.attribute()) : "")
                : ""));
        dialog.setInput(places.values());
        dialog.setWidthInChars(100);
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            reveal.accept(((Mention) dialog.getResult()[0]).path());
        }
    }

    /** Offers what can be done with a part's name, if it has one. */
    public void fill(IMenuManager menu, EObject part) {
        if (Parts.nameAttribute(part.eClass()).isPresent() && !Parts.name(part).isEmpty()) {
            String name = Widgets.literal(Spelling.quote(Parts.name(part)));
            menu.add(Leaven.action("Rename " + name + "...", () -> askName(part)));
            menu.add(Leaven.action("Find References to " + name, () -> findReferences(part)));
        } else if (part instanceof PlantStream) {
            menu.add(Leaven.action("Name the Stream...", () -> askName(part)));
            menu.add(Leaven.action("Find References to the Stream", () -> findReferences(part)));
        }
    }
}
