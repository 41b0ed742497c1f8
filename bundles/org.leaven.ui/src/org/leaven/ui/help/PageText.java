package org.leaven.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.leaven.ui.Theme;

/** A page of the manual as styled text, with its pictures and links. */
final class PageText {
    /** Holds the place of a picture. */
    static final String PICTURE = "\uFFFC";

    final StringBuilder text = new StringBuilder();

    /** The data of a link's style is its address, and that of a picture's its path. */
    final List<StyleRange> styles = new ArrayList<>();

    /** By anchor, the position of each heading. */
    final Map<String, Integer> headings = new HashMap<>();

    /** The positions at which lines of code start. */
    final List<Integer> code = new ArrayList<>();

    private final ManualPage page;

    PageText(ManualPage page) {
        this.page = page;
        ManualPage.children(page.content()).forEach(this::block);
    }

    private void block(Node node) {
        switch (node) {
            case Heading heading -> {
                headings.putIfAbsent(ManualPage.anchor(ManualPage.plain(heading)), text.length());
                append(
                        ManualPage.plain(heading),
                        font(heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : bold()));
            }
            case IndentedCodeBlock block -> code(block.getLiteral());
            case FencedCodeBlock block -> code(block.getLiteral());
            case ListBlock list -> list(list);
            case TableBlock table -> table(table);
            default -> inline(node, new StyleRange());
        }
        text.append(text.charAt(text.length() - 1) == '\n' ? "\n" : "\n\n");
    }

    private void code(String lines) {
        lines.lines().forEach(line -> {
            code.add(text.length());
            append(line + "\n", font(JFaceResources.getTextFont()));
        });
    }

    private void list(ListBlock list) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : ManualPage.children(list)) {
            text.append(list instanceof OrderedList ? number++ + ".  " : "\u2022  ");
            ManualPage.children(item).forEach(this::block);
            if (list.isTight()) {
                text.setLength(text.length() - 1);
            }
        }
    }

    /** A narrow window has no room for columns, so each row becomes an entry. */
    private void table(TableBlock table) {
        List<Node> headings = ManualPage.children(table.getFirstChild().getFirstChild());
        for (Node row : ManualPage.children(table.getLastChild())) {
            List<Node> cells = ManualPage.children(row);
            text.append("\u2022  ");
            inline(cells.getFirst(), font(bold()));
            String separator = ":  ";
            for (int i = 1; i < cells.size(); i++) {
                if (cells.get(i).getFirstChild() != null) {
                    text.append(separator).append(cells.size() > 2 ? ManualPage.plain(headings.get(i)) : "");
                    inline(cells.get(i), new StyleRange());
                    separator = ";  ";
                }
            }
            text.append('\n');
        }
    }

    private void inline(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Image picture) {
            style.data = page.resolve(picture.getDestination());
            append(PICTURE, style);
            return;
        } else if (node instanceof Code) {
            style.font = JFaceResources.getTextFont();
        } else if (node instanceof StrongEmphasis) {
            style.font = bold();
        } else if (node instanceof Link link
                && page.resolve(link.getDestination()).matches("\\w[\\w/-]*\\.md(#.*)?")) {
            style.data = page.resolve(link.getDestination());
            style.foreground = Theme.accent();
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
        }
        if (node.getFirstChild() == null) {
            append(node instanceof HtmlInline html ? html.getLiteral() : ManualPage.plain(node), style);
        }
        ManualPage.children(node).forEach(child -> inline(child, style));
    }

    private static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    }

    private static StyleRange font(Font font) {
        StyleRange style = new StyleRange();
        style.font = font;
        return style;
    }

    private void append(String words, StyleRange style) {
        style.start = text.length();
        style.length = words.length();
        text.append(words);
        if (!style.isUnstyled() || style.data != null) {
            styles.add(style);
        }
    }
}
