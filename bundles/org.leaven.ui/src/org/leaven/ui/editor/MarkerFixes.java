package org.leaven.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.refactor.QuickFix;

/** Offers the quick fixes of an open design in the Problems view. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!(marker.getResource() instanceof IFile file)) {
            return new IMarkerResolution[0];
        }
        // Eclipse may ask from a job, and the document belongs to the UI thread.
        return PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(() -> Leaven.page() != null
                                && Leaven.page().findEditor(new FileEditorInput(file)) instanceof DesignEditor editor
                        ? QuickFix.at(
                                        editor.document(),
                                        editor.validator(),
                                        marker.getAttribute(Validator.PATH, "")::equals)
                                .stream()
                                .map(fix -> new Resolution(editor, fix))
                                .toArray(IMarkerResolution[]::new)
                        : new IMarkerResolution[0]);
    }

    private record Resolution(DesignEditor editor, QuickFix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            fix.apply(editor.parts());
        }
    }
}
