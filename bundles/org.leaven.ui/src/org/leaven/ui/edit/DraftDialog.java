package org.leaven.ui.edit;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Asks what to do with the drafts of a file, and tells them apart by their times and their changes. */
@NonNullByDefault({})
final class DraftDialog extends MessageDialog {
    static final int RESTORE = 0;
    static final int DISCARD = 1;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
    private static final int MOST_LINES = 4;
    private static final int LONGEST_LINE = 160;

    private final Instant saved;
    private final String savedText;
    private final List<Drafts.Draft> drafts;
    private Drafts.Draft chosen;
    private Combo choice;
    private Label changes;
    private Label warning;

    /** @param drafts the latest first */
    DraftDialog(Path file, String savedText, List<Drafts.Draft> drafts) {
        super(
                Leaven.shell(),
                "Unsaved Edits",
                null,
                "Leaven stopped before your edits to " + file.getFileName() + " were saved. "
                        + (drafts.size() == 1
                                ? "Restore the draft of "
                                        + shown(drafts.getFirst().time()) + "?"
                                : "There are " + drafts.size() + " drafts. Restore and Discard act on the one that you"
                                        + " choose; the others are kept."),
                QUESTION,
                RESTORE,
                "Restore",
                "Discard",
                "Not Now");
        saved = Instant.ofEpochMilli(file.toFile().lastModified());
        this.savedText = savedText;
        this.drafts = List.copyOf(drafts);
        chosen = drafts.getFirst();
    }

    static boolean isOpen() {
        return Stream.of(Display.getCurrent().getShells()).anyMatch(shell -> shell.getData() instanceof DraftDialog);
    }

    private static String shown(Instant time) {
        return TIME.format(time.atZone(ZoneId.systemDefault()));
    }

    Drafts.Draft chosen() {
        return chosen;
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Composite area = Widgets.sheet(parent);
        choice = Widgets.choice(area, () -> {
            chosen = drafts.get(Math.max(0, choice.getSelectionIndex()));
            describe();
            int width = getShell().getClientArea().width;
            getShell().setSize(getShell().getSize().x, getShell().computeSize(width, SWT.DEFAULT, true).y);
            getShell().layout(true, true);
        });
        GridDataFactory.swtDefaults().applyTo(choice);
        Widgets.offer(
                choice,
                IntStream.range(0, drafts.size())
                        .mapToObj(i -> "Draft " + (i + 1) + ", of "
                                + shown(drafts.get(i).time()))
                        .toList());
        Widgets.show(choice, drafts.size() > 1);
        changes = Widgets.note(area, "", Theme.ink());
        warning = Widgets.note(area, "", Theme.caution());
        int width = convertHorizontalDLUsToPixels(IDialogConstants.MINIMUM_MESSAGE_AREA_WIDTH);
        List.of(changes, warning).forEach(note -> ((GridData) note.getLayoutData()).widthHint = width);
        describe();
        return area;
    }

    /** Enter restores, as in a question without a list. */
    @Override
    protected boolean customShouldTakeFocus() {
        return false;
    }

    private void describe() {
        String added = linesOnlyIn(chosen.text(), savedText);
        String removed = linesOnlyIn(savedText, chosen.text());
        Widgets.say(
                changes,
                !added.isEmpty()
                        ? "New or changed in this draft:\n" + added
                        : !removed.isEmpty()
                                ? "Removed in this draft:\n" + removed
                                : "This draft has the file's lines in another arrangement.");
        Widgets.say(
                warning,
                saved.isAfter(chosen.time())
                        ? "The file was saved after this draft, at " + shown(saved)
                                + ". The draft may lack what was saved then."
                        : "");
    }

    private static String linesOnlyIn(String text, String other) {
        Set<String> known = other.lines().map(String::strip).collect(Collectors.toSet());
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !known.contains(line))
                .toList();
        return lines.stream()
                        .limit(MOST_LINES)
                        .map(line -> Widgets.shortened(line, LONGEST_LINE))
                        .collect(Collectors.joining("\n"))
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
    }
}
