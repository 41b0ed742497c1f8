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
import org.leaven.ui.Look;
import org.leaven.ui.Workspace;
import org.leaven.ui.compare.CompareDialog;

/** What a new user sees first: how to begin, and the examples by reactor. */
@NonNullByDefault({})
public final class Welcome extends ReadOnlyPage {
    private Composite sheet;

    public static void open() {
        open("org.leaven.ui.welcome", "Welcome");
    }

    @Override
    public void createPartControl(Composite parent) {
        sheet = Look.scrolling(parent, 3 * Look.GAP);
        Composite title = Look.row(sheet);
        Look.label(title, "").setImage(Leaven.icon("leaven", sheet));
        Look.label(title, "Leaven")
                .setFont(new LocalResourceManager(JFaceResources.getResources(), sheet)
                        .create(JFaceResources.getDialogFontDescriptor()
                                .setHeight(22)
                                .setStyle(SWT.BOLD)));
        Look.note(
                sheet,
                "Describe an organism, a support and a reactor, and see what they do together. Open an example and change a value: "
                        + "the plot follows as you type. Open a second one to compare them.",
                Look.ink());
        Composite actions = Look.row(sheet);
        Look.button(actions, "New Design...", NewDesignWizard::open);
        Look.button(actions, "Compare...", CompareDialog::choose);
        Look.button(actions, "Manual", Manual::open);
        Catalog catalog = Leaven.ENGINE.catalog();
        catalog.faults().forEach(fault -> Look.note(sheet, fault, Look.error()));
        // Reading the examples takes a moment, which the window need not wait for.
        new Calculation<Map<String, List<Example>>>(sheet, this::list, this::fail)
                .start("Reading the examples", progress -> examples(catalog));
    }

    private void fail(String message) {
        Look.note(sheet, message, Look.error());
        Look.reflow(sheet);
    }

    private record Example(LibraryEntry entry, String description) {}

    private static Map<String, List<Example>> examples(Catalog catalog) {
        Map<String, List<Example>> byReactor = new TreeMap<>();
        for (ReactorExtension reactor : catalog.reactors()) {
            byReactor.put(reactor.id(), new ArrayList<>());
        }
        for (LibraryEntry entry : catalog.library(LibraryEntry.Kind.EXAMPLE)) {
            try {
                if (entry.read(catalog).root() instanceof Design design && design.getReactor() != null) {
                    byReactor
                            .getOrDefault(String.valueOf(design.getReactor().getType()), new ArrayList<>())
                            .add(new Example(entry, Objects.toString(design.getDescription(), "")));
                }
            } catch (ProblemException | RunException e) {
                ILog.get().warn(e.getMessage());
            }
        }
        return byReactor;
    }

    private void list(Map<String, List<Example>> byReactor) {
        for (ReactorExtension reactor : Leaven.ENGINE.catalog().reactors()) {
            GridDataFactory.swtDefaults().indent(0, Look.GAP).applyTo(Look.heading(sheet, reactor.label()));
            Composite row = Look.row(sheet);
            ((RowLayout) row.getLayout()).spacing = Look.GAP / 2;
            byReactor.get(reactor.id()).stream()
                    .sorted(Comparator.comparing(example -> !example.entry.id().equals(reactor.template())))
                    .forEach(example -> {
                        Link link = Look.link(row, example.entry.label(), () -> Workspace.openExample(example.entry));
                        link.setLayoutData(
                                new RowData(Math.max(250, link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT));
                        link.setToolTipText(Look.literal(example.description));
                    });
        }
        Look.reflow(sheet);
    }

    @Override
    public void setFocus() {
        sheet.forceFocus();
    }
}
