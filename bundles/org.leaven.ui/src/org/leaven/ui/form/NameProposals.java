package org.leaven.ui.form;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Proposes names for the word at the cursor, as it is typed or on Ctrl+Space. */
@NonNullByDefault({})
final class NameProposals extends TextContentAdapter {
    private static final Pattern WORD_AT_END = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_.]*$");
    private static final Pattern IN_UNIT = Pattern.compile("\\[[^\\]]*$");

    /** Words of formulas that are whole, though they may also begin a name. */
    private static final Set<String> KEYWORDS = Set.of("time", "pi", "and", "or", "not");

    private final Supplier<List<String>> names;
    private ContentProposalAdapter adapter;
    private boolean asked;

    /** The text before the cursor when the list was last made. */
    private String listedFor = "";

    private NameProposals(Supplier<List<String>> names) {
        this.names = names;
    }

    static ContentProposalAdapter install(Text text, Supplier<List<String>> names) {
        NameProposals completion = new NameProposals(names);
        // These listeners come before the adapter's own, which would take Enter for a choice.
        text.addListener(SWT.Traverse, completion::beforeKey);
        text.addListener(SWT.KeyDown, completion::beforeKey);
        char[] letters = IntStream.concat(IntStream.rangeClosed('a', 'z'), IntStream.rangeClosed('A', 'Z'))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .toCharArray();
        completion.adapter = new ContentProposalAdapter(
                text,
                completion,
                completion::proposals,
                org.eclipse.jface.bindings.keys.KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                letters);
        completion.adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_INSERT);
        return completion.adapter;
    }

    /** The list follows the keys with a delay. One that has fallen behind is closed, so that Enter takes nothing from it. */
    private void beforeKey(Event event) {
        Text text = (Text) event.widget;
        if (event.character == SWT.CR || event.character == SWT.LF) {
            if (!listedFor.equals(before(text.getText(), text.getCaretPosition()))) {
                adapter.closeProposalPopup();
            }
        } else if (event.keyCode == SWT.SPACE && (event.stateMask & SWT.CTRL) != 0) {
            asked = true;
        } else if (event.character != 0) {
            asked = false;
        }
    }

    /** Unasked, there are proposals only at the end of a word that is not yet a name. */
    private IContentProposal[] proposals(String contents, int position) {
        listedFor = before(contents, position);
        String word = wordBefore(contents, position);
        List<String> all = names.get();
        boolean inWord = position < contents.length() && Character.isLetterOrDigit(contents.charAt(position));
        boolean whole = all.contains(word) || KEYWORDS.contains(word);
        if (IN_UNIT.matcher(listedFor).find() || !asked && (word.isEmpty() || inWord || whole)) {
            return new IContentProposal[0];
        }
        return all.stream()
                .filter(name -> name.regionMatches(true, 0, word, 0, word.length()))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
    }

    private static String before(String contents, int position) {
        return contents.substring(0, Math.min(position, contents.length()));
    }

    private static String wordBefore(String contents, int position) {
        Matcher word = WORD_AT_END.matcher(before(contents, position));
        return word.find() ? word.group() : "";
    }

    @Override
    public void insertControlContents(Control control, String name, int cursor) {
        Text text = (Text) control;
        int end = text.getCaretPosition();
        text.setSelection(end - wordBefore(text.getText(), end).length(), end);
        text.insert(name);
    }
}
