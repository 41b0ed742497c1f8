package org.leaven.ui.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.leaven.data.report.Doubts;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** The start of the first few notes, with a link to all of them in full. Those that put a result in doubt come first, in bold. */
public final class NoteList {
    private static final int CHARACTERS = 130;
    private static final int DOUBT_CHARACTERS = 160;
    private static final int MOST_DOUBTS = 4;

    private final Composite body;
    private final Label doubts;
    private final Label others;
    private final Link more;
    private final int most;
    private List<String> notes = List.of();

    /** @param most how many notes it shows, unless there are more doubts than that */
    public NoteList(Composite parent, int most) {
        this.most = most;
        body = Widgets.grid(parent, 1, false);
        ((GridLayout) body.getLayout()).verticalSpacing = 0;
        doubts = Widgets.note(body, "", Theme.caution());
        doubts.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        others = Widgets.note(body, "", Theme.muted());
        more = Widgets.link(
                body,
                "",
                () -> MessageDialog.openInformation(
                        body.getShell(),
                        "Notes",
                        Widgets.literal(String.join("\n\n", notes.subList(0, Math.min(notes.size(), 14))))
                                + (notes.size() > 14
                                        ? "\n\nA report has the other " + (notes.size() - 14) + "."
                                        : "")));
        GridDataFactory.swtDefaults().applyTo(more);
        Widgets.show(body, false);
    }

    /** Returns whether that needs a new layout. */
    public boolean show(List<String> next) {
        List<String> first = next.stream().filter(Doubts::isDoubt).toList();
        List<String> ordered = Doubts.first(next);
        if (ordered.equals(notes)) {
            return false;
        }
        notes = ordered;
        List<String> bold = first.subList(0, Math.min(first.size(), MOST_DOUBTS));
        List<String> plain = notes.stream()
                .skip(first.size())
                .limit(Math.max(0, most - bold.size()))
                .toList();
        int length = CHARACTERS * Math.max(1, most / Math.max(1, notes.size()));
        Widgets.say(doubts, lines(bold, Math.max(length, DOUBT_CHARACTERS)));
        Widgets.say(others, lines(plain, length));
        boolean cut =
                bold.size() + plain.size() < notes.size() || notes.stream().anyMatch(note -> note.length() > length);
        more.setText("<a>" + (notes.size() == 1 ? "The whole note" : "All " + notes.size() + " notes") + "...</a>");
        Widgets.show(more, cut);
        Widgets.show(body, !notes.isEmpty());
        return true;
    }

    private String lines(List<String> some, int length) {
        return some.stream()
                .map(note -> (notes.size() > 1 ? "\u2022 " : "") + Widgets.shortened(note, length))
                .collect(Collectors.joining("\n"));
    }
}
