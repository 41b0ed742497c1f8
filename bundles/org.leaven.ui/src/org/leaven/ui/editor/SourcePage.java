package org.leaven.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;

/** The file as text, with its problems marked. What is typed here reaches the forms at once. */
final class SourcePage implements Page {
    private static final Pattern TOKEN = Pattern.compile("(<!--.*?-->)|(</?\\w+|/?>)|(\"[^\"]*\")");
    private static final int MOST_PROBLEMS = 3;

    private final Editing editing;
    private final Supplier<String> unreadable;
    private final Composite page;
    private final Label problems;
    private final StyledText text;
    private boolean refreshing;

    SourcePage(Composite parent, Editing editing, Supplier<String> unreadable) {
        this.editing = editing;
        this.unreadable = unreadable;
        page = Widgets.sheet(parent);
        problems = Widgets.note(page, "", Theme.error());
        text = Widgets.plain(new StyledText(page, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text);
        text.addLineStyleListener(this::colour);
        text.addLineBackgroundListener(event -> {
            int line = text.getLineAtOffset(event.lineOffset) + 1;
            boolean faulty = editing.validator().analysis().problems().stream()
                    .anyMatch(problem -> problem.place().line() == line);
            event.lineBackground = faulty ? Theme.faultyPaper() : null;
        });
        text.addModifyListener(event -> {
            if (!refreshing) {
                editing.document()
                        .typeSource(List.of(text, text.getLineAtOffset(text.getCaretOffset())), text.getText());
            }
        });
    }

    private void colour(LineStyleEvent event) {
        event.styles = TOKEN.matcher(event.lineText)
                .results()
                .map(token -> new StyleRange(
                        event.lineOffset + token.start(),
                        token.end() - token.start(),
                        token.group(1) != null
                                ? Theme.muted()
                                : token.group(2) != null ? Theme.accent() : Theme.colour(0x00704F, 0x7FD6B4),
                        null))
                .toArray(StyleRange[]::new);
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
        if (!text.getText().equals(editing.document().text())) {
            int top = text.getTopIndex();
            refreshing = true;
            text.setText(editing.document().text());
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
