package org.leaven.ui.form;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Proposes names for the word at the cursor, as it is typed or on Ctrl+Space. */
@NonNullByDefault({})
final class NameProposals extends TextContentAdapter {
    private static final Pattern WORD_AT_END = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_.]*$");
    private static final Pattern IN_UNIT = Pattern.compile("\\[[^\\]]*$");
    private static final Point LIST_SIZE = new Point(440, 200);

    /** Words of formulas that are whole, though they may also begin a name. */
    private static final Set<String> KEYWORDS = Set.of("time", "pi", "and", "or", "not");

    private final Text text;
    private final Supplier<List<Choices.Choice>> choices;
    private final BooleanSupplier listed;
    private final Popup popup;
    private boolean asked;

    /** Whether the list was opened to pick from, and nothing has been typed since. */
    private boolean picking;

    /** Whether the user has moved in the list. Until then, Enter in a formula keeps a name that is new. */
    private boolean browsed;

    /** The text before the cursor when the list was last made. */
    private String listedFor = "";

    /** @param listed whether the text is one of the choices, rather than a formula of them */
    NameProposals(Text text, Supplier<List<Choices.Choice>> choices, BooleanSupplier listed) {
        this.text = text;
        this.choices = choices;
        this.listed = listed;
        // These listeners come before the adapter's own, which would take Enter for a choice.
        text.addListener(SWT.Traverse, this::beforeKey);
        text.addListener(SWT.KeyDown, this::beforeKey);
        popup = new Popup();
        popup.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_INSERT);
        popup.setPopupSize(LIST_SIZE);
    }

    private final class Popup extends ContentProposalAdapter {
        Popup() {
            super(
                    text,
                    NameProposals.this,
                    NameProposals.this::proposals,
                    KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".toCharArray());
        }

        void open() {
            openProposalPopup();
        }
    }

    void open() {
        asked = true;
        picking = listed.getAsBoolean();
        popup.open();
    }

    boolean isOpen() {
        return popup.isProposalPopupOpen();
    }

    /** The list follows the keys with a delay. One that has fallen behind is closed, so that Enter takes nothing from it. */
    private void beforeKey(Event event) {
        if (event.character == SWT.CR || event.character == SWT.LF || event.character == SWT.TAB) {
            boolean wanted = browsed || asked || listed.getAsBoolean();
            if (event.character == SWT.TAB
                    || !wanted
                    || !listedFor.equals(before(text.getText(), text.getCaretPosition()))) {
                popup.closeProposalPopup();
            }
        } else if (event.keyCode == SWT.SPACE && (event.stateMask & SWT.CTRL) != 0) {
            asked = true;
            picking = listed.getAsBoolean();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            browsed = isOpen();
        } else if (event.character != 0) {
            asked = false;
            picking = false;
            browsed = false;
        }
    }

    /** Unasked, there are proposals only at the end of a word that is not yet a name. */
    private IContentProposal[] proposals(String contents, int position) {
        listedFor = before(contents, position);
        String word = picking ? "" : wordBefore(contents, position);
        List<Choices.Choice> all = choices.get();
        boolean inWord = position < contents.length() && Character.isLetterOrDigit(contents.charAt(position));
        boolean whole = all.stream().anyMatch(one -> one.text().equals(word)) || KEYWORDS.contains(word);
        if (IN_UNIT.matcher(listedFor).find() || !asked && (word.isEmpty() || inWord || whole)) {
            return new IContentProposal[0];
        }
        Predicate<Choices.Choice> starts = one -> one.text().regionMatches(true, 0, word, 0, word.length());
        Predicate<Choices.Choice> holds = one ->
                (one.text() + " " + one.about()).toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
        return Stream.concat(
                        all.stream().filter(starts),
                        listed.getAsBoolean()
                                ? all.stream().filter(starts.negate().and(holds))
                                : Stream.empty())
                .map(one -> new ContentProposal(
                        one.text(), one.about().isEmpty() ? one.text() : one.text() + "  \u2013  " + one.about(), null))
                .toArray(IContentProposal[]::new);
    }

    private static String before(String contents, int position) {
        return contents.substring(0, Math.min(position, contents.length()));
    }

    private static String wordBefore(String contents, int position) {
        Matcher word = WORD_AT_END.matcher(before(contents, position));
        return word.find() ? word.group() : "";
    }

    /** A pick takes the place of what stands after the last comma. */
    @Override
    public void insertControlContents(Control control, String name, int cursor) {
        int end = text.getCaretPosition();
        if (picking) {
            String kept = text.getText().replaceFirst("[^,]*$", "");
            text.setText(kept + (kept.isEmpty() ? "" : " ") + name);
            text.setSelection(text.getCharCount());
        } else {
            text.setSelection(end - wordBefore(text.getText(), end).length(), end);
            text.insert(name);
        }
        asked = false;
        picking = false;
        browsed = false;
    }
}
