package org.leaven.ui;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's settings, and their page in the Preferences. */
public final class LeavenPreferences {
    private static final String LIVE = "live";
    private static final String FOLLOW_MOVES = "followMoves";

    private LeavenPreferences() {}

    /** Whether a newly opened design runs after each change. */
    public static boolean isLive() {
        return store().getBoolean(LIVE);
    }

    /** Whether the paths in designs and comparisons follow files that are renamed or moved. */
    public static boolean followsMoves() {
        return store().getBoolean(FOLLOW_MOVES);
    }

    private static IPreferenceStore store() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Leaven.BUNDLE);
        store.setDefault(LIVE, true);
        store.setDefault(FOLLOW_MOVES, true);
        return store;
    }

    /** Preferences > Leaven. */
    @NonNullByDefault({})
    public static final class Page extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
        public Page() {
            super(GRID);
        }

        @Override
        public void init(IWorkbench workbench) {
            setPreferenceStore(store());
        }

        @Override
        protected void createFieldEditors() {
            addField(new BooleanFieldEditor(
                    LIVE, "Open designs with &live runs, which follow each change", getFieldEditorParent()));
            addField(new BooleanFieldEditor(
                    FOLLOW_MOVES,
                    "&Update the paths in designs and comparisons when files are renamed or moved",
                    getFieldEditorParent()));
        }
    }
}
