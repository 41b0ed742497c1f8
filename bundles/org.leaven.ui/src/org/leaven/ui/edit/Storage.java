package org.leaven.ui.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.DataFolder;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.FileMoves;
import org.leaven.ui.workspace.FileReferences;
import org.leaven.ui.workspace.LocalHistory;

/** A document's file on disk: loading, saving, drafts, and changes made behind the editor's back. */
public final class Storage {
    private final Document document;
    private Path path;
    private byte[] onDisk;
    private byte[] declined;
    private String savedText;
    private Optional<Drafts.Draft> draft = Optional.empty();
    private String drafted = "";
    private String stamp = "";
    private String unreadable = "";

    public Storage(Path path) {
        this.path = path;
        onDisk = read();
        declined = onDisk;
        document = new Document(
                path.getFileName().toString(),
                onDisk,
                table -> DataFolder.beside(path().toString()).read(table));
        savedText = document.text();
    }

    private byte[] read() {
        stamp = stamp();
        try {
            unreadable = "";
            return UserFiles.read(path, ModelFile.LARGEST);
        } catch (ProblemException e) {
            unreadable = e.getMessage();
            return new byte[0];
        }
    }

    private String stamp() {
        return path.toFile().lastModified() + "/" + path.toFile().length();
    }

    public Path path() {
        return path;
    }

    public Document document() {
        return document;
    }

    /** Why the file could not be read; empty if it could. */
    public String unreadable() {
        return unreadable;
    }

    public boolean isDirty() {
        return !document.text().equals(savedText);
    }

    /** Saves, after asking if that would overwrite something that the editor has not seen. Returns whether it did. */
    public boolean save() {
        boolean unseen = Files.exists(path) && (!Arrays.equals(read(), onDisk) || !unreadable.isEmpty());
        return (!unseen
                        || Leaven.ask(
                                "File Changed",
                                path.getFileName() + " on disk is not what this editor opened. Replace it?",
                                "Replace",
                                "Cancel"))
                && saveAs(path);
    }

    public boolean saveAs(Path target) {
        return Leaven.attempt("Save", () -> {
            byte[] bytes = document.bytes();
            LocalHistory.write(target, bytes);
            close();
            path = target;
            onDisk = bytes;
            declined = bytes;
            savedText = document.text();
            document.endBurst();
        });
    }

    /** Follows a file that has been renamed, and takes its drafts along. */
    public void moveTo(Path target) {
        if (target.equals(path)) {
            return;
        }
        for (Drafts.Draft old : Drafts.of(path)) {
            if (owns(old) || !Drafts.isInUse(old)) {
                Drafts.keep(target, old.text(), old.time()).ifPresent(moved -> {
                    old.discard();
                    draft = owns(old) ? Optional.of(moved) : draft;
                });
            }
        }
        path = target;
        unreadable = Files.isReadable(target) && onDisk.length > 0 ? "" : unreadable;
    }

    /**
     * Follows moved files in the document, and in the record of the file on disk, which is about to get the same change.
     * So unsaved edits stay unsaved, and an editor without any stays clean.
     *
     * @param from where the document's own file was
     */
    void followPaths(Path from, FileMoves moves) {
        FileReferences.follow(onDisk, from, path, moves.seenFrom(from))
                .filter(bytes -> Files.isWritable(path))
                .ifPresent(bytes -> {
                    onDisk = bytes;
                    savedText = new Document("", bytes).text();
                });
        rewritePaths(from, path, moves.seenFrom(from));
    }

    /** This is no step to undo, as the files would not move back. Returns whether a path has changed. */
    boolean rewritePaths(Path from, Path to, UnaryOperator<Path> moved) {
        boolean changed = document.root()
                .filter(root -> FileReferences.follow(root, from, to, moved))
                .isPresent();
        if (changed) {
            // An edit without commands only renews the text, and tells the listeners.
            document.edit("", edits -> {});
        }
        return changed;
    }

    /** Goes back to the file on disk, as a step that can be undone. */
    public void revert() {
        byte[] now = read();
        if (unreadable.isEmpty()) {
            load("Revert", now);
        } else {
            MessageDialog.openError(Leaven.shell(), "Revert", unreadable + " Your edits are kept.");
        }
    }

    private void load(String label, byte[] bytes) {
        onDisk = bytes;
        declined = bytes;
        savedText = new Document("", bytes).text();
        document.replace(label, bytes);
    }

    /** Whether a draft is the one that holds this document's edits. */
    public boolean owns(Drafts.Draft other) {
        return draft.filter(own -> own.location().equals(other.location())).isPresent();
    }

    /**
     * Offers the edits that a crash left behind. Those that are neither restored nor discarded are offered next time.
     *
     * @return false if the question has to wait for the one about another file
     */
    public boolean recover() {
        if (DraftDialog.isOpen()) {
            return false;
        }
        List<Drafts.Draft> left = new ArrayList<>();
        for (Drafts.Draft found : Drafts.of(path)) {
            if (Drafts.isInUse(found)) {
                continue;
            } else if (found.text().equals(savedText)) {
                found.discard();
            } else {
                left.add(found);
            }
        }
        while (!left.isEmpty()) {
            DraftDialog dialog = new DraftDialog(path, savedText, left);
            int answer = dialog.open();
            if (answer == DraftDialog.RESTORE) {
                restore(dialog.chosen());
            }
            if (answer != DraftDialog.DISCARD) {
                break;
            }
            dialog.chosen().discard();
            left.remove(dialog.chosen());
        }
        return true;
    }

    private void restore(Drafts.Draft left) {
        document.typeSource(new Object(), left.text());
        close();
        draft = Optional.of(left);
        drafted = document.text();
    }

    /** Brings this editor's draft up to date. The one before goes only once the next is written. */
    public void keepDraft() {
        if (!isDirty()) {
            close();
        } else if (!document.text().equals(drafted)
                || draft.filter(own -> !Files.exists(own.location())).isPresent()) {
            drafted = document.text();
            Drafts.keep(path, drafted).ifPresent(next -> {
                draft.ifPresent(Drafts.Draft::discard);
                draft = Optional.of(next);
            });
        }
    }

    /** Loads the file again if it has changed on disk, after asking if there are unsaved edits. Doing so can be undone. */
    public void checkDisk() {
        if (stamp.equals(stamp())) {
            return;
        }
        byte[] now = read();
        if (unreadable.isEmpty() && !Arrays.equals(now, onDisk) && !Arrays.equals(now, declined)) {
            declined = now;
            String question =
                    path.getFileName() + " has changed on disk. Load it again, in place of your unsaved edits?";
            if (!isDirty() || Leaven.ask("File Changed", question, "Reload", "Keep Mine")) {
                load("Reload", now);
            }
        }
    }

    /** Drops this editor's draft, and no other. */
    public void close() {
        draft.ifPresent(Drafts.Draft::discard);
        draft = Optional.empty();
        drafted = "";
    }
}
