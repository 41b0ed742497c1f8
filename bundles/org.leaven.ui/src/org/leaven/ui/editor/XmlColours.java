package org.leaven.ui.editor;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.ICharacterScanner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.graphics.Color;
import org.leaven.ui.Theme;

/** Colours the comments, tags and values of a source. */
@NonNullByDefault({})
final class XmlColours extends SourceViewerConfiguration {
    private static final String COMMENT = "comment";
    private static final String TAG = "tag";

    /** A document that knows where its comments and tags are. */
    static IDocument document() {
        RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
        scanner.setPredicateRules(new IPredicateRule[] {
            new MultiLineRule("<!--", "-->", new Token(COMMENT), (char) 0, true), new TagRule()
        });
        FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT, TAG});
        IDocument document = new org.eclipse.jface.text.Document();
        partitioner.connect(document);
        document.setDocumentPartitioner(partitioner);
        return document;
    }

    /** A formula in quotes may hold a greater-than sign, which does not end its tag. */
    private static final class TagRule extends MultiLineRule {
        TagRule() {
            super("<", ">", new Token(TAG), (char) 0, true);
        }

        @Override
        protected boolean endSequenceDetected(ICharacterScanner scanner) {
            int quote = 0;
            int next = scanner.read();
            while (next != ICharacterScanner.EOF && (next != '>' || quote != 0)) {
                quote = next == quote ? 0 : quote == 0 && (next == '"' || next == '\'') ? next : quote;
                next = scanner.read();
            }
            return true;
        }
    }

    @Override
    public String[] getConfiguredContentTypes(ISourceViewer viewer) {
        return new String[] {IDocument.DEFAULT_CONTENT_TYPE, COMMENT, TAG};
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        IToken value = token(() -> Theme.colour(0x00704F, 0x7FD6B4));
        PresentationReconciler reconciler = new PresentationReconciler();
        add(reconciler, IDocument.DEFAULT_CONTENT_TYPE, token(Theme::ink));
        add(reconciler, COMMENT, token(Theme::muted));
        add(
                reconciler,
                TAG,
                token(Theme::ink),
                new MultiLineRule("\"", "\"", value),
                new MultiLineRule("'", "'", value),
                new WordRule(
                        new IWordDetector() {
                            @Override
                            public boolean isWordStart(char c) {
                                return "</>".indexOf(c) >= 0;
                            }

                            @Override
                            public boolean isWordPart(char c) {
                                return isWordStart(c) || Character.isLetter(c);
                            }
                        },
                        token(Theme::accent)));
        return reconciler;
    }

    private static void add(PresentationReconciler reconciler, String type, IToken usual, IRule... rules) {
        RuleBasedScanner scanner = new RuleBasedScanner();
        scanner.setDefaultReturnToken(usual);
        scanner.setRules(rules);
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner) {
            @Override
            public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
                return partition;
            }
        };
        reconciler.setDamager(repairer, type);
        reconciler.setRepairer(repairer, type);
    }

    /** The colour is asked for each time, since the theme may change. */
    private static IToken token(Supplier<Color> colour) {
        return new Token(null) {
            @Override
            public Object getData() {
                return new TextAttribute(colour.get());
            }
        };
    }

    /** The document's own history does the undoing. */
    @Override
    public IUndoManager getUndoManager(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return null;
    }
}
