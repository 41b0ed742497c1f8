package org.leaven.ui.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.leaven.engine.Contribution;
import org.leaven.ui.ActiveEditor;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.assay.AssayDialog;
import org.leaven.ui.compare.CompareDialog;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.lab.ImportDialog;
import org.leaven.ui.start.AboutDialog;
import org.leaven.ui.start.Manual;
import org.leaven.ui.start.NewDesignWizard;
import org.leaven.ui.start.SoftwareDialog;
import org.leaven.ui.start.Welcome;
import org.leaven.ui.tools.CommandDialog;
import org.leaven.ui.tools.ExchangeDialogs;
import org.leaven.ui.view.DesignsView;
import org.leaven.ui.view.LibraryView;
import org.leaven.ui.view.ProblemsView;
import org.leaven.ui.view.ResultsView;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;
import org.osgi.service.prefs.BackingStoreException;

/** The menu bar. Other bundles add to it at {@code menu:file}, edit, run, data, tools, view and help. */
@NonNullByDefault({})
final class MenuBarAdvisor extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    MenuBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow given) {
        window = given;
        // Bundles written for the first release name the menus in its way, such as org.leaven.ui.menu.Help.
        String prefix = Leaven.BUNDLE + ".menu.";
        window.getService(MApplication.class).getMenuContributions().stream()
                .filter(one -> String.valueOf(one.getParentId()).startsWith(prefix))
                .forEach(one -> one.setParentId(
                        one.getParentId().substring(prefix.length()).toLowerCase(Locale.ROOT)));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        IAction exporting =
                Leaven.action("&Export Model...", () -> DesignEditor.active().ifPresent(ExchangeDialogs::chooseExport));
        bar.add(menu(
                "&File",
                command("new", "&New Design...", NewDesignWizard::open),
                command("open", "&Open File...", MenuBarAdvisor::openFiles),
                null,
                standard(ActionFactory.SAVE),
                standard(ActionFactory.SAVE_AS),
                standard(ActionFactory.CLOSE),
                null,
                Leaven.action("&Import Model...", ExchangeDialogs::chooseImport),
                exporting,
                null,
                standard(ActionFactory.QUIT)));
        bar.add(menu(
                "&Edit",
                standard(ActionFactory.UNDO),
                standard(ActionFactory.REDO),
                null,
                standard(ActionFactory.CUT),
                standard(ActionFactory.COPY),
                standard(ActionFactory.PASTE),
                standard(ActionFactory.SELECT_ALL)));
        IAction importing = Leaven.action(
                "&Import Data...",
                () -> DesignEditor.active()
                        .ifPresent(editor -> ImportDialog.open(
                                editor.document(),
                                editor.validator().analysis(),
                                Optional.empty(),
                                WorkspaceFiles.path(editor.file()))));
        List<IAction> needDesign = List.of(
                command(
                        "run",
                        "&Run Design",
                        () -> DesignEditor.active()
                                .ifPresent(editor -> editor.runner().start())),
                command("stop", "&Stop", () -> DesignEditor.active().ifPresent(DesignEditor::stop)),
                command("pin", "&Pin This Run", () -> DesignEditor.active().ifPresent(DesignEditor::pin)),
                importing,
                exporting);
        MenuManager run = menu(
                "&Run",
                needDesign.get(0),
                needDesign.get(1),
                needDesign.get(2),
                null,
                command("compare", "&Compare Designs...", CompareDialog::choose));
        ActiveEditor.follow(
                window.getPartService(),
                () -> needDesign.forEach(
                        action -> action.setEnabled(DesignEditor.active().isPresent())));
        bar.add(run);
        bar.add(menu(
                "&Data",
                importing,
                Leaven.action("&Assays...", () -> new AssayDialog("dynamic").open()),
                Leaven.action("&Select a Support...", () -> new AssayDialog("supports").open())));
        bar.add(tools());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        addViewAndHelp(bar);
    }

    /** The commands that bundles add. Eclipse hides the menu while it is empty. */
    private static MenuManager tools() {
        return menu(
                "&Tools",
                Leaven.ENGINE.catalog().contributions(Contribution.Point.COMMANDS).values().stream()
                        .filter(command -> !command.declared("workbench").equals("false"))
                        .map(command -> Leaven.action(
                                Widgets.literal(command.label()) + "...",
                                () -> Leaven.attempt(command.label(), () -> new CommandDialog(command).open())))
                        .toArray(IAction[]::new));
    }

    private void addViewAndHelp(IMenuManager bar) {
        bar.add(menu(
                "&View",
                view("&Designs", DesignsView.ID),
                view("&Library", LibraryView.ID),
                view("&Results", ResultsView.ID),
                view("&Problems", ProblemsView.ID),
                null,
                theme("L&ight Theme", Leaven.LIGHT),
                theme("Dar&k Theme", Leaven.DARK),
                null,
                Leaven.action("Re&set Layout", () -> Leaven.page().resetPerspective())));
        bar.add(menu(
                "&Help",
                Leaven.action("&Welcome", Welcome::open),
                command("manual", "&Manual", Manual::open),
                null,
                Leaven.action("&Install New Software...", () -> new SoftwareDialog().open()),
                Leaven.action("&About Leaven", AboutDialog::show)));
    }

    /** A null stands for a separator. */
    private static MenuManager menu(String text, IAction... actions) {
        MenuManager menu = new MenuManager(text, text.substring(1).toLowerCase(Locale.ROOT));
        for (IAction action : actions) {
            menu.add(action == null ? new Separator() : new ActionContributionItem(action));
        }
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private IAction standard(ActionFactory factory) {
        IAction action = factory.create(window);
        register(action);
        return action;
    }

    /** An action with a key binding in plugin.xml. */
    private IAction command(String id, String text, Runnable run) {
        IAction action = Leaven.action(text, run);
        action.setId(Leaven.BUNDLE + "." + id);
        action.setActionDefinitionId(action.getId());
        register(action);
        return action;
    }

    private static IAction view(String text, String id) {
        return Leaven.action(
                text, () -> Leaven.attempt("Show View", () -> Leaven.page().showView(id)));
    }

    private static IAction theme(String text, String id) {
        return Leaven.action(text, () -> {
            // Widgets take their colours when they are made, so a theme is not switched under them.
            IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
            preferences.put("themeid", id);
            if (Leaven.attempt("Theme", () -> flush(preferences))) {
                MessageDialog.openInformation(Leaven.shell(), "Theme", "The theme applies when Leaven next starts.");
            }
        });
    }

    private static void flush(IEclipsePreferences preferences) throws IOException {
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            throw new IOException(e);
        }
    }

    private static void openFiles() {
        FileDialog dialog = new FileDialog(Leaven.shell(), SWT.OPEN | SWT.MULTI);
        dialog.setFilterExtensions("*.leaven;*.comparison", "*");
        if (dialog.open() != null) {
            Arrays.stream(dialog.getFileNames()).forEach(name -> Editors.open(Path.of(dialog.getFilterPath(), name)));
        }
    }
}
