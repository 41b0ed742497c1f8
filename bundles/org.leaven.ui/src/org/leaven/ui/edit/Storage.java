package org.leaven.ui.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;

/** A document's file on disk: loading, saving, drafts, and changes made behind the editor's back. */
public final class Storage {
    private final Document document;
    private Path path;
    private byte[] onDisk;
    private byte[] declined;
    private String savedText;
    private String draft = "";
    private String stamp = "";
    private String unreadable = "";

    public Storage(Path path) {
        this.path = path;
        onDisk = read();
        declined = onDisk;
        document = new Document(path.getFileName().toString(), onDisk);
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
            UserFiles.write(target, bytes);
            moveTo(target);
            onDisk = bytes;
            savedText = document.text();
            document.endBurst();
        });
    }

    /** Follows a file that has been renamed. */
    public void moveTo(Path target) {
        close();
        path = target;
    }

    /** Offers the edits that a crash left behind. */
    public void recover() {
        Drafts.find(path).filter(text -> !text.equals(document.text())).ifPresent(text -> {
            if (Leaven.ask(
                    "Unsaved Edits",
                    "Leaven stopped before your edits to " + path.getFileName() + " were saved. Restore them?",
                    "Restore",
                    "Discard")) {
                document.typeSource(new Object(), text);
            }
        });
        close();
        keepDraft();
    }

    /** Brings the draft up to date. */
    public void keepDraft() {
        String wanted = isDirty() ? document.text() : "";
        if (!wanted.equals(draft)) {
            draft = wanted;
            if (isDirty()) {
                Drafts.keep(path, draft);
            } else {
                Drafts.drop(path);
            }
        }
    }

    /** Asks whether to load the file again if it has changed on disk. Doing so can be undone. */
    public void checkDisk() {
        if (stamp.equals(stamp())) {
            return;
        }
        byte[] now = read();
        if (unreadable.isEmpty() && !Arrays.equals(now, onDisk) && !Arrays.equals(now, declined)) {
            declined = now;
            String question = path.getFileName() + " has changed on disk. Load it again"
                    + (isDirty() ? ", in place of your unsaved edits?" : "?");
            if (Leaven.ask("File Changed", question, "Reload", "Keep Mine")) {
                onDisk = now;
                savedText = new Document("", now).text();
                document.replace("Reload", now);
            }
        }
    }

    public void close() {
        draft = "";
        Drafts.drop(path);
    }
}
