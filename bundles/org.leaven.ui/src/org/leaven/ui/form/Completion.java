package org.leaven.ui.form;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Proposes names for the word at the cursor, as it is typed or on Ctrl+Space. */
@NonNullByDefault({})
final class Completion extends TextContentAdapter {
    private static final Pattern WORD_AT_END = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*$");

    private Completion() {}

    static ContentProposalAdapter install(Text text, Supplier<List<String>> names) {
        IContentProposalProvider provider = (contents, position) -> {
            String word = wordBefore(contents, position);
            return names.get().stream()
                    .filter(name -> name.regionMatches(true, 0, word, 0, word.length())
                            && !names.get().contains(word))
                    .map(ContentProposal::new)
                    .toArray(IContentProposal[]::new);
        };
        char[] letters = IntStream.concat(IntStream.rangeClosed('a', 'z'), IntStream.rangeClosed('A', 'Z'))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .toCharArray();
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                text,
                new Completion(),
                provider,
                org.eclipse.jface.bindings.keys.KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                letters);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_INSERT);
        return adapter;
    }

    private static String wordBefore(String contents, int position) {
        Matcher word = WORD_AT_END.matcher(contents.substring(0, Math.min(position, contents.length())));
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
