package org.leaven.ui.edit;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Proposal;
import org.leaven.engine.RunException;
import org.leaven.model.Design;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.DataFolder;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Leaven;

/** The content of an open file. Every change, of an object or of the source text, is an EMF command on one stack. */
public final class Document {
    private final String name;
    private final DataFolder folder;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> deferralListeners = new ArrayList<>();
    private Content content;
    private String text;
    private @Nullable Object burst;
    private @Nullable Runnable deferred;
    private int bursts;

    /** The source as it was last read or typed, with its objects unless it is broken. */
    private record Content(String source, Optional<ModelFile> file) {}

    public Document(String name, byte[] bytes) {
        this(name, bytes, DataFolder.beside(name));
    }

    /** @param folder of its influents' tables */
    Document(String name, byte[] bytes, DataFolder folder) {
        this.name = name;
        this.folder = folder;
        content = read(bytes);
        text = content.source;
    }

    private Content read(byte[] bytes) {
        String source;
        try {
            source = ModelFile.decode(name, bytes);
        } catch (ProblemException e) {
            return new Content(new String(bytes, Charset.forName("windows-1252")), Optional.empty());
        }
        return parsed(source, () -> ModelFile.read(name, bytes, Leaven.ENGINE.catalog()));
    }

    /** Why a text is broken is for validation to say. */
    private static Content parsed(String source, Supplier<ModelFile> parse) {
        try {
            return new Content(source, Optional.of(parse.get()));
        } catch (ProblemException | RunException e) {
            return new Content(source, Optional.empty());
        }
    }

    public String text() {
        return text;
    }

    /** What saving writes. */
    public byte[] bytes() {
        return content.file.map(ModelFile::bytes).orElseGet(() -> text.getBytes(StandardCharsets.UTF_8));
    }

    /** Empty while the source cannot be read as a model. */
    public Optional<EObject> root() {
        return content.file.map(ModelFile::root);
    }

    public Optional<Design> design() {
        return root().filter(Design.class::isInstance).map(Design.class::cast);
    }

    /** The line of an object in the text as it is now. */
    public int line(EObject object) {
        ModelFile file = ModelFile.parse(name, text, Leaven.ENGINE.catalog());
        return Elements.find(file.root(), Elements.path(object))
                .map(found -> file.place(found).line())
                .orElse(1);
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Makes changes that are undone as one. */
    public void edit(String label, Consumer<Edits> changes) {
        type(new Object(), label, changes);
    }

    /** As one step too. The second changes find each part under the id that the first have left it with. */
    public void edit(String label, Consumer<Edits> first, Consumer<Edits> second) {
        execute(new Object(), () -> Commands.perform(domain, label, List.of(first, second)));
    }

    /** Takes values from a fit or an assay as one step, or says why not. Returns whether it did. */
    public boolean adopt(String label, List<Proposal> proposals) {
        return Leaven.attempt(label, () -> {
            Snapshot snapshot = Snapshot.of(ModelFile.read(name, bytes(), Leaven.ENGINE.catalog(), folder));
            edit(label, edits -> Proposal.apply(proposals, root().orElseThrow(), snapshot, edits));
        });
    }

    /**
     * Makes changes that replace the previous ones if those had the same key, so that typing a value or dragging its
     * slider is one step to undo. The changes are worked out on the model as it was before that step.
     */
    public void type(Object key, String label, Consumer<Edits> changes) {
        execute(key, () -> Commands.perform(domain, label, List.of(changes)));
    }

    /** Replaces the whole content with typed source. */
    public void typeSource(Object key, String source) {
        execute(
                key,
                () -> new Replacement(
                        "Typing", parsed(source, () -> ModelFile.parse(name, source, Leaven.ENGINE.catalog()))));
    }

    /** Replaces the whole content with that of a file. */
    public void replace(String label, byte[] bytes) {
        execute(new Object(), () -> new Replacement(label, read(bytes)));
    }

    /** Notes an edit that is being typed but takes effect only as a whole, as a new name does. Null takes it back. */
    public void defer(@Nullable Runnable edit) {
        deferred = edit;
        deferralListeners.forEach(Runnable::run);
    }

    public void onDeferral(Runnable listener) {
        deferralListeners.add(listener);
    }

    /** Carries out the deferred edit, as must happen before the document is saved or otherwise changed. */
    public void complete() {
        Runnable edit = deferred;
        if (edit != null) {
            defer(null);
            edit.run();
        }
    }

    public boolean hasDeferredEdit() {
        return deferred != null;
    }

    private void execute(Object key, Supplier<Command> command) {
        complete();
        if (key.equals(burst)) {
            stack.undo();
        } else {
            bursts++;
        }
        burst = null;
        try {
            Command next = command.get();
            burst = next.canExecute() ? key : null;
            stack.execute(next);
        } finally {
            changed();
        }
    }

    /** Makes the next change a step of its own. */
    public void endBurst() {
        burst = null;
    }

    /** Counts steps, undone ones too. */
    public int steps() {
        return bursts;
    }

    public CommandStack history() {
        return stack;
    }

    public void forgetHistory() {
        travel(stack::flush);
    }

    public void undo() {
        travel(stack::undo);
    }

    public void redo() {
        travel(stack::redo);
    }

    private void travel(Runnable move) {
        complete();
        burst = null;
        bursts++;
        move.run();
        changed();
    }

    private void changed() {
        text = content.file.map(ModelFile::text).orElse(content.source);
        listeners.forEach(Runnable::run);
    }

    /** Swaps the content. Earlier commands find their own objects again when this one is undone. */
    private final class Replacement extends AbstractCommand {
        private Content other;

        Replacement(String label, Content other) {
            super(label);
            this.other = other;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            Content current = content;
            content = other;
            other = current;
        }

        @Override
        public void undo() {
            execute();
        }

        @Override
        public void redo() {
            execute();
        }
    }
}
