package org.leaven.ui.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.LibraryEntry;
import org.leaven.formula.InputException;
import org.leaven.model.Design;
import org.leaven.model.Organism;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Document;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The installed library together with the user's own. */
public final class LibraryIndex {
    private LibraryIndex() {}

    /**
     * An example, an organism or a support.
     *
     * @param entry where it is installed; empty for the user's own
     */
    public record Item(LibraryEntry.Kind kind, String label, Supplier<ModelFile> file, Optional<LibraryEntry> entry) {
        /** Its description and source. */
        public String about() {
            EObject root = file.get().root();
            return Stream.of("description", "source")
                    .map(root.eClass()::getEStructuralFeature)
                    .filter(Objects::nonNull)
                    .map(feature -> Objects.toString(root.eGet(feature), ""))
                    .collect(Collectors.joining(" "));
        }

        /** Puts a copy into the document's design, as one step. */
        public void addTo(Document document) {
            Design design = document.design()
                    .filter(one -> one.getOperation() != null)
                    .orElseThrow(() -> new InputException(
                            "The open file is not a whole design.", "Open one, or start one with File > New Design."));
            EObject part = EcoreUtil.copy(file.get().root());
            document.edit("Add " + label, edits -> {
                if (part instanceof Organism organism) {
                    Composition.addOrganism(design, organism, edits);
                } else {
                    edits.add(design, part);
                }
            });
        }

        @Override
        public String toString() {
            return label;
        }
    }

    public static List<Item> items(LibraryEntry.Kind kind) {
        Catalog catalog = Leaven.ENGINE.catalog();
        List<Item> items = new ArrayList<>();
        for (IFile file : WorkspaceFiles.files(WorkspaceFiles.root().getProject(WorkspaceFiles.LIBRARY))) {
            Supplier<ModelFile> read = () -> ModelFile.read(WorkspaceFiles.path(file), catalog);
            if (kindOf(read).equals(kind.name())) {
                items.add(new Item(kind, WorkspaceFiles.title(file) + " (mine)", read, Optional.empty()));
            }
        }
        catalog.library(kind).stream()
                .sorted(Comparator.comparing(LibraryEntry::label, String.CASE_INSENSITIVE_ORDER))
                .forEach(entry ->
                        items.add(new Item(kind, entry.label(), () -> entry.read(catalog), Optional.of(entry))));
        return items;
    }

    /** A file that cannot be read has no kind. It stays in the navigator, from where it opens with its problem. */
    private static String kindOf(Supplier<ModelFile> read) {
        try {
            return read.get().root().eClass().getName().toUpperCase(Locale.ROOT);
        } catch (ProblemException e) {
            return "";
        }
    }

    public static Optional<Item> choose(LibraryEntry.Kind kind) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(Leaven.shell(), new LabelProvider());
        dialog.setTitle("Library");
        dialog.setMessage("The design takes its own copy. Type to search.");
        dialog.setHelpAvailable(false);
        dialog.setElements(items(kind).toArray());
        return dialog.open() == Window.OK ? Optional.of((Item) dialog.getFirstResult()) : Optional.empty();
    }

    /** Saves a copy of an organism or a support in the user's library. */
    public static void keep(EObject part, @Nullable String name) {
        Leaven.attempt(
                "Save to My Library",
                () -> WorkspaceFiles.create(
                        WorkspaceFiles.LIBRARY, Objects.toString(name, "part"), ".leaven", ModelFile.textOf(part)));
    }
}
