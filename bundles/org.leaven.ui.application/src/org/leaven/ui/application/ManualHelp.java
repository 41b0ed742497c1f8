package org.leaven.ui.application;

import org.eclipse.help.IContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.help.AbstractHelpUI;
import org.leaven.ui.help.Manual;

/** Answers Eclipse's own requests for help, such as that of Quick Access, with the manual. */
@NonNullByDefault({})
public final class ManualHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        Manual.show();
    }

    @Override
    public void search(String words) {
        Manual.search(words);
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public void displayHelpResource(String address) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
