package org.leaven.ui.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.leaven.engine.Catalog;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.RunException;
import org.leaven.model.Design;
import org.leaven.model.check.ProblemException;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.compare.NewComparisonWizard;
import org.leaven.ui.help.Manual;
import org.leaven.ui.workspace.Editors;

/** What a new user sees first: how to begin, and the examples by reactor. */
@NonNullByDefault({})
public final class Welcome extends ReadOnlyPage {
    /** Stands among the ids of reactors. */
    private static final String PLANTS = "Plants";

    private Composite sheet;

    public static void open() {
        open("org.leaven.ui.welcome", "Welcome");
    }

    @Override
    public void createPartControl(Composite parent) {
        sheet = Widgets.scrolling(parent, 3 * Widgets.GAP);
        Composite title = Widgets.row(sheet);
        Widgets.label(title, "").setImage(Leaven.icon("leaven", sheet));
        Widgets.label(title, "Leaven")
                .setFont(new LocalResourceManager(JFaceResources.getResources(), sheet)
                        .create(JFaceResources.getDialogFontDescriptor()
                                .setHeight(22)
                                .setStyle(SWT.BOLD)));
        Widgets.note(
                sheet,
                "Describe an organism, a support and a reactor, and see what they do together. Open an example and change a value: "
                        + "the plot follows as you type. Open a second one to compare them.",
                Theme.ink());
        Composite actions = Widgets.row(sheet);
        Widgets.button(actions, "New Design...", NewDesignWizard::open);
        Widgets.button(actions, "Compare...", NewComparisonWizard::open);
        Widgets.button(actions, "Manual", Manual::show);
        Catalog catalog = Leaven.ENGINE.catalog();
        catalog.faults().forEach(fault -> Widgets.note(sheet, fault, Theme.error()));
        // Reading the examples takes a moment, which the window need not wait for.
        new Calculation<Map<String, List<Example>>>(sheet, this::list, this::fail)
                .start("Reading the examples", progress -> examples(catalog));
    }

    private void fail(String message) {
        Widgets.note(sheet, message, Theme.error());
        Widgets.reflow(sheet);
    }

    private record Example(LibraryEntry entry, String description) {}

    private static Map<String, List<Example>> examples(Catalog catalog) {
        Map<String, List<Example>> byReactor = new TreeMap<>();
        for (ReactorExtension reactor : catalog.reactors()) {
            byReactor.put(reactor.id(), new ArrayList<>());
        }
        byReactor.put(PLANTS, new ArrayList<>());
        for (LibraryEntry entry : catalog.library(LibraryEntry.Kind.EXAMPLE)) {
            try {
                if (entry.read(catalog).root() instanceof Design design) {
                    byReactor
                            .getOrDefault(heading(catalog, entry, design), new ArrayList<>())
                            .add(new Example(entry, Objects.toString(design.getDescription(), "")));
                }
            } catch (ProblemException | RunException e) {
                ILog.get().warn(e.getMessage());
            }
        }
        return byReactor;
    }

    /** A plant that is a reactor's template stands under that reactor. */
    private static String heading(Catalog catalog, LibraryEntry entry, Design design) {
        return design.getReactor() != null
                ? String.valueOf(design.getReactor().getType())
                : catalog.reactors().stream()
                        .filter(reactor -> reactor.template().equals(entry.id()))
                        .map(ReactorExtension::id)
                        .findFirst()
                        .orElse(PLANTS);
    }

    private void list(Map<String, List<Example>> byReactor) {
        for (ReactorExtension reactor : Leaven.ENGINE.catalog().reactors()) {
            list(reactor.label(), byReactor.get(reactor.id()), reactor.template());
        }
        if (!byReactor.get(PLANTS).isEmpty()) {
            list(PLANTS, byReactor.get(PLANTS), "");
        }
        Widgets.reflow(sheet);
    }

    private void list(String heading, List<Example> examples, String first) {
        GridDataFactory.swtDefaults().indent(0, Widgets.GAP).applyTo(Widgets.heading(sheet, heading));
        Composite row = Widgets.row(sheet);
        ((RowLayout) row.getLayout()).spacing = Widgets.GAP / 2;
        examples.stream()
                .sorted(Comparator.comparing(example -> !example.entry.id().equals(first)))
                .forEach(example -> {
                    Link link = Widgets.link(row, example.entry.label(), () -> Editors.openExample(example.entry));
                    link.setLayoutData(
                            new RowData(Math.max(250, link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT));
                    link.setToolTipText(Widgets.literal(example.description));
                });
    }

    @Override
    public void setFocus() {
        sheet.forceFocus();
    }
}
