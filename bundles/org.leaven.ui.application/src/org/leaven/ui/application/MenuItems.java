package org.leaven.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.leaven.ui.Leaven;
import org.leaven.ui.commands.CommandHandler;
import org.leaven.ui.start.AboutDialog;
import org.leaven.ui.start.SoftwareDialog;

/** The entries of the menus that only the application has. */
@NonNullByDefault({})
public final class MenuItems {
    private MenuItems() {}

    /** The files that were open last. */
    public static final class RecentFiles extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return new IContributionItem[] {
                ContributionItemFactory.REOPEN_EDITORS.create(Leaven.page().getWorkbenchWindow())
            };
        }
    }

    /** The views of the perspective. */
    public static final class Views extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return new IContributionItem[] {
                ContributionItemFactory.VIEWS_SHORTLIST.create(Leaven.page().getWorkbenchWindow())
            };
        }
    }

    /** Installs and uninstalls bundles. */
    public static final class Install extends CommandHandler {
        @Override
        protected void run() {
            new SoftwareDialog().open();
        }
    }

    /** Shows the version and the notices. */
    public static final class About extends CommandHandler {
        @Override
        protected void run() {
            AboutDialog.show();
        }
    }
}
