package org.leaven.ui.editor;

import java.util.List;
import java.util.ListResourceBundle;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;

/** The file as text, with its problems marked. What is typed here reaches the forms at once. */
final class SourcePage implements Page {
    private static final int MOST_PROBLEMS = 3;

    private final Editing editing;
    private final Supplier<String> unreadable;
    private final Composite page;
    private final Label problems;
    private final StyledText text;
    private final SourceViewer viewer;
    private final LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    private final FindReplaceAction find;
    private List<Object> step = List.of();
    private boolean refreshing;

    SourcePage(Composite parent, Editing editing, Supplier<String> unreadable) {
        this.editing = editing;
        this.unreadable = unreadable;
        page = Widgets.sheet(parent);
        problems = Widgets.note(page, "", Theme.error());
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(page, ruler, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        viewer.configure(new XmlColours());
        viewer.setDocument(XmlColours.document());
        text = Widgets.plain(viewer.getTextWidget());
        text.setFont(JFaceResources.getTextFont());
        numbers.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.getControl());
        find = new FindReplaceAction(new NoLabels(), null, parent.getShell(), viewer.getFindReplaceTarget());
        text.addLineBackgroundListener(event -> {
            int line = text.getLineAtOffset(event.lineOffset) + 1;
            boolean faulty = editing.validator().analysis().problems().stream()
                    .anyMatch(problem -> problem.place().line() == line);
            event.lineBackground = faulty ? Theme.faultyPaper() : null;
        });
        viewer.addTextListener(event -> {
            if (!refreshing && event.getDocumentEvent() != null) {
                typed();
            }
        });
    }

    /** The action is never shown by itself. */
    @NonNullByDefault({})
    private static final class NoLabels extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[0][];
        }
    }

    /** The typing in one line is one step to undo, and so is all that one action changes, as Replace All does. */
    private void typed() {
        if (step.isEmpty()) {
            step = List.of(text, text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())));
            Leaven.later(text, () -> step = List.of());
        }
        editing.document().typeSource(step, viewer.getDocument().get());
    }

    /** Opens Eclipse's Find and Replace. */
    void find() {
        text.setFocus();
        find.update();
        find.run();
    }

    @Override
    public String title() {
        return "Source";
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public boolean covers(String path) {
        return true;
    }

    @Override
    public boolean refresh() {
        numbers.setBackground(Theme.paper());
        numbers.setForeground(Theme.muted());
        if (!viewer.getDocument().get().equals(editing.document().text())) {
            int top = text.getTopIndex();
            refreshing = true;
            viewer.getDocument().set(editing.document().text());
            refreshing = false;
            text.setTopIndex(top);
        }
        String found = editing.validator().analysis().problems().stream()
                .limit(MOST_PROBLEMS)
                .map(problem -> "Line " + problem.place().line() + ": " + problem.cause() + " " + problem.remedy())
                .collect(Collectors.joining("\n"));
        if (Widgets.say(problems, unreadable.get().isEmpty() ? found : unreadable.get())) {
            page.layout();
        }
        text.redraw();
        return false;
    }

    void goTo(int line) {
        refresh();
        text.setSelection(text.getOffsetAtLine(Math.clamp(line - 1, 0, text.getLineCount() - 1)));
        text.setFocus();
    }
}
