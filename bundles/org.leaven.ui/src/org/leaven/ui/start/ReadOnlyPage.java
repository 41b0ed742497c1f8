package org.leaven.ui.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.part.EditorPart;
import org.leaven.ui.Leaven;

/** A page in the editor area that has no file. */
@NonNullByDefault({})
public abstract class ReadOnlyPage extends EditorPart {
    /** Opens the page, or brings it to the front. */
    protected static void open(String id, String title) {
        Leaven.attempt(title, () -> Leaven.page().openEditor(new Input(title), id));
    }

    private record Input(String title) implements IEditorInput {
        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return title;
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return title;
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        throw new UnsupportedOperationException("This page has no file");
    }

    @Override
    public void doSaveAs() {
        doSave(null);
    }
}
