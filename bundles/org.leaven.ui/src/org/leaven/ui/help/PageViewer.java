package org.leaven.ui.help;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.osgi.framework.FrameworkUtil;

/** Shows a page of the manual, with pictures as wide as there is room for. */
final class PageViewer {
    private final StyledText text;
    private final ResourceManager images;
    private final Map<Integer, Image> pictures = new HashMap<>();

    /** @param follow takes the address of a link that is clicked */
    PageViewer(Composite parent, Consumer<String> follow) {
        text = Widgets.plain(new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY));
        images = new LocalResourceManager(JFaceResources.getResources(), text);
        text.setMargins(2 * Widgets.GAP, Widgets.GAP, 2 * Widgets.GAP, Widgets.GAP);
        text.setLineSpacing(3);
        text.setTabs(12);
        text.setCaret(null);
        text.addListener(SWT.Resize, event -> fitPictures());
        text.addPaintObjectListener(event -> Optional.ofNullable(pictures.get(event.style.start))
                .ifPresent(picture -> {
                    GlyphMetrics size = event.style.metrics;
                    int top = event.y + event.ascent - size.ascent;
                    event.gc.setInterpolation(SWT.HIGH);
                    event.gc.setBackground(Theme.colour(0xFFFFFF));
                    event.gc.fillRectangle(event.x, top, size.width, size.ascent);
                    event.gc.drawImage(
                            picture,
                            0,
                            0,
                            picture.getBounds().width,
                            picture.getBounds().height,
                            event.x,
                            top,
                            size.width,
                            size.ascent);
                }));
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (event.button == 1
                    && text.getSelectionCount() == 0
                    && style != null
                    && style.underline
                    && style.data instanceof String address) {
                follow.accept(address);
            }
        });
    }

    /** @param words to highlight */
    void show(ManualPage page, String anchor, List<String> words) {
        PageText content = new PageText(page);
        pictures.clear();
        text.setText(content.text.toString());
        for (StyleRange style : content.styles) {
            if (content.text.substring(style.start, style.start + style.length).equals(PageText.PICTURE)) {
                Optional.ofNullable(FrameworkUtil.getBundle(PageViewer.class).getEntry("docs/" + style.data))
                        .ifPresent(file -> pictures.put(
                                style.start, images.createImageWithDefault(ImageDescriptor.createFromURL(file))));
            } else {
                text.setStyleRange(style);
            }
        }
        content.code.forEach(
                start -> text.setLineBackground(text.getLineAtOffset(start), 1, Theme.colour(0xF3F4F6, 0x323539)));
        words.forEach(this::highlight);
        fitPictures();
        int line = text.getLineAtOffset(content.headings.getOrDefault(anchor, 0));
        text.setTopIndex(line);
        // Lines that wrap are measured only as they come into view.
        text.setTopPixel(text.getTopPixel() + text.getLinePixel(line) - text.getTopMargin());
    }

    private void highlight(String word) {
        Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(text.getText())
                .results()
                .forEach(found -> {
                    StyleRange old = text.getStyleRangeAtOffset(found.start());
                    StyleRange style = old == null ? new StyleRange() : old;
                    style.start = found.start();
                    style.length = word.length();
                    style.background = Theme.colour(0xFFEFA8, 0x6B5A1E);
                    text.setStyleRange(style);
                });
    }

    private void fitPictures() {
        int room = Math.max(100, text.getClientArea().width - 5 * Widgets.GAP);
        pictures.forEach((start, picture) -> {
            Rectangle size = picture.getBounds();
            int width = Math.min(room, size.width);
            StyleRange style = new StyleRange(start, 1, null, null);
            style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
            text.setStyleRange(style);
        });
    }
}
