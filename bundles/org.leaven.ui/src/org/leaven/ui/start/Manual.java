package org.leaven.ui.start;

import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.osgi.framework.FrameworkUtil;

/** The manual inside the product: the project's Markdown pages, as styled text without their pictures. */
@NonNullByDefault({})
public final class Manual extends ReadOnlyPage {
    private static final Pattern CODE = Pattern.compile("`([^`]*)`|\\*\\*([^*]*)\\*\\*");

    private final Map<String, String> pages = new LinkedHashMap<>();
    private Combo topics;
    private StyledText text;

    public static void open() {
        open("org.leaven.ui.manual", "Manual");
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Widgets.sheet(parent);
        topics = Widgets.choice(body, this::show);
        text = Widgets.plain(new StyledText(body, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY));
        text.setMargins(Widgets.GAP, 0, Widgets.GAP, Widgets.GAP);
        text.setLineSpacing(3);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text);
        Leaven.attempt("Manual", () -> {
            List<URL> files =
                    Collections.list(FrameworkUtil.getBundle(Manual.class).findEntries("docs", "*.md", true));
            files.sort(Comparator.comparing((URL file) -> !file.getPath().endsWith("tutorial.md"))
                    .thenComparing(URL::getPath));
            for (URL file : files) {
                try (InputStream in = file.openStream()) {
                    String page = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    pages.put(page.lines().findFirst().orElse("").replaceFirst("^# ", ""), page);
                }
            }
        });
        Widgets.offer(topics, List.copyOf(pages.keySet()));
        show();
    }

    private void show() {
        text.setText("");
        String[] parts = pages.getOrDefault(topics.getText(), "").split("(?m)^```\\w*\n");
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                blocks(parts[i].replaceFirst("^\n+", ""));
            } else {
                append(parts[i] + "\n", JFaceResources.getTextFont());
            }
        }
    }

    /** What stands between fenced code. */
    private void blocks(String markdown) {
        String page = markdown.replaceAll("!\\[[^]]*]\\([^)]*\\)", "").replaceAll("\\[([^]]+)]\\([^)]*\\)", "$1");
        for (String block : page.split("\n\\s*\n")) {
            if (block.startsWith("#")) {
                append(block.replaceFirst("^#+ ", ""), JFaceResources.getHeaderFont());
            } else if (block.startsWith("    ")) {
                append(block.stripIndent(), JFaceResources.getTextFont());
            } else if (block.startsWith("|")) {
                table(block.lines()
                        .map(row -> row.substring(1).split("(?<!\\\\)\\|"))
                        .toList());
            } else {
                prose(block.replaceAll("\n(?!- |\\d+\\. ) *", " ").strip());
            }
            text.append("\n\n");
        }
    }

    /** A narrow page has no room for columns, so each row becomes an entry. */
    private void table(List<String[]> rows) {
        for (String[] row : rows.subList(2, rows.size())) {
            prose("• **" + row[0].strip().replace("`", "").replace("*", "") + "**  "
                    + IntStream.range(1, row.length)
                            .filter(i -> !row[i].isBlank())
                            .mapToObj(i -> (row.length > 2 ? rows.getFirst()[i].strip() + ": " : "")
                                    + row[i].strip().replace("\\|", "|"))
                            .collect(Collectors.joining("; "))
                    + (row == rows.getLast() ? "" : "\n"));
        }
    }

    private void prose(String words) {
        Matcher code = CODE.matcher(words);
        int position = 0;
        while (code.find()) {
            text.append(words.substring(position, code.start()));
            append(
                    code.group(code.group(1) != null ? 1 : 2),
                    code.group(1) != null
                            ? JFaceResources.getTextFont()
                            : JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
            position = code.end();
        }
        text.append(words.substring(position));
    }

    private void append(String words, Font font) {
        StyleRange style = new StyleRange(text.getCharCount(), words.length(), null, null);
        style.font = font;
        text.append(words);
        text.setStyleRange(style);
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }
}
