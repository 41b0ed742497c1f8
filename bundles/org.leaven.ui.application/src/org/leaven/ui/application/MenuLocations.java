package org.leaven.ui.application;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.leaven.ui.Leaven;

/** Connects the menus of {@code plugin.xml} with parts and bundles that know them by other names. */
@NonNullByDefault({})
final class MenuLocations extends ActionBarAdvisor {
    MenuLocations(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        // Bundles written for the first release name the menus in its way, such as org.leaven.ui.menu.Help.
        String prefix = Leaven.BUNDLE + ".menu.";
        window.getService(MApplication.class).getMenuContributions().stream()
                .filter(one -> String.valueOf(one.getParentId()).startsWith(prefix))
                .forEach(one -> one.setParentId(
                        one.getParentId().substring(prefix.length()).toLowerCase(Locale.ROOT)));
        mapActions(window);
    }

    /**
     * Eclipse's views and editors offer their actions by name, and the window says which command each name stands for.
     * The public way, a retargeted action, would take Cut, Copy and Paste away from plain text fields.
     */
    @SuppressWarnings("restriction")
    private static void mapActions(IWorkbenchWindow window) {
        var commands = window.getService(org.eclipse.ui.internal.handlers.IActionCommandMappingService.class);
        Stream.of(
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.SELECT_ALL,
                        ActionFactory.FIND,
                        ActionFactory.RENAME,
                        ActionFactory.MOVE,
                        ActionFactory.REFRESH,
                        ActionFactory.REVERT,
                        ActionFactory.PROPERTIES)
                .forEach(action -> commands.map(action.getId(), action.getCommandId()));
    }
}
