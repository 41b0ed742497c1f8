package org.leaven.ui.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.leaven.cli.command.Command;
import org.leaven.data.Findings;
import org.leaven.engine.Contribution;
import org.leaven.engine.Progress;
import org.leaven.formula.InputException;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.WorkspaceFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** Runs a command that a bundle adds, with a field for each of its parameters and options. */
@NonNullByDefault({})
public final class CommandDialog extends Dialog {
    private final Contribution contribution;
    private final CommandLine.Model.CommandSpec spec;
    private final Optional<DesignEditor> editor = DesignEditor.active();
    private final List<ArgumentField> fields = new ArrayList<>();
    private FindingsPane results;
    private Calculation<Findings> calculation;

    /** @throws RunException if its bundle is broken */
    public CommandDialog(Contribution contribution) {
        super(Leaven.shell());
        this.contribution = contribution;
        spec = parser().getCommandSpec();
    }

    private CommandLine parser() {
        return contribution.call(() -> new CommandLine(contribution.create(Command.class)).setExpandAtFiles(false));
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(contribution.label());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1000, 640);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        SashForm sash = Widgets.plain(new SashForm(parent, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        Composite grid = Widgets.grid(Widgets.scrolling(sash, Widgets.GAP), 3, false);
        Widgets.note(grid, String.join(" ", spec.usageMessage().description()), Theme.ink());
        Stream.<ArgSpec>concat(
                        spec.positionalParameters().stream(),
                        spec.options().stream().filter(one -> !one.usageHelp() && !one.versionHelp()))
                .filter(one -> !one.hidden())
                .forEach(argument -> fields.add(new ArgumentField(grid, argument)));
        editor.ifPresent(open -> fields.stream()
                .filter(ArgumentField::takesDesign)
                .findFirst()
                .ifPresent(field -> {
                    field.setText(WorkspaceFiles.path(open.file()).toString());
                    if (open.isDirty()) {
                        Widgets.note(
                                grid,
                                "The design has unsaved edits. The command reads the file as it was last saved.",
                                Theme.caution());
                    }
                }));
        results = new FindingsPane(Widgets.sheet(sash));
        results.showNothing("Fill in the fields, and press Run.");
        calculation = new Calculation<>(sash, results::show, results::showNothing);
        sash.setWeights(2, 3);
        return sash;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Run", true);
        createButton(parent, CANCEL, "Close", false);
    }

    /** Options come first, and after "--" a parameter may start with a dash. */
    @Override
    protected void okPressed() {
        List<String> words = new ArrayList<>();
        fields.stream().filter(ArgumentField::isOption).forEach(field -> words.addAll(field.words()));
        words.add("--");
        fields.stream().filter(field -> !field.isOption()).forEach(field -> words.addAll(field.words()));
        Map<String, Boolean> switches = new HashMap<>();
        fields.forEach(field -> switches.putAll(field.switches()));
        calculation.start(contribution.label(), progress -> run(words, switches, progress));
        results.showNothing("Running...");
    }

    private Findings run(List<String> words, Map<String, Boolean> switches, Progress progress) {
        CommandLine parser = parser();
        try {
            parser.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(e.getMessage() + ".", "Correct the fields on the left.");
        }
        switches.forEach(
                (name, value) -> parser.getCommandSpec().findOption(name).setValue(value));
        WorkbenchContext context = new WorkbenchContext(progress);
        int status = contribution.call(() -> parser.<Command>getCommand().execute(context));
        return context.findings(contribution.label(), status);
    }
}
