package org.leaven.ui.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.ui.menus.ExtensionContributionFactory;
import org.eclipse.ui.menus.IContributionRoot;
import org.eclipse.ui.services.IServiceLocator;
import org.leaven.engine.Contribution;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;

/** An entry for each command that a bundle adds. Eclipse hides the menu while it is empty. */
@NonNullByDefault({})
public final class ToolsMenu extends ExtensionContributionFactory {
    @Override
    public void createContributionItems(IServiceLocator services, IContributionRoot menu) {
        Leaven.ENGINE.catalog().contributions(Contribution.Point.COMMANDS).values().stream()
                .filter(command -> !command.declared("workbench").equals("false"))
                .map(command -> Leaven.action(
                        Widgets.literal(command.label()) + "...",
                        () -> Leaven.attempt(command.label(), () -> new CommandDialog(command).open())))
                .forEach(action -> menu.addContributionItem(new ActionContributionItem(action), null));
    }
}
