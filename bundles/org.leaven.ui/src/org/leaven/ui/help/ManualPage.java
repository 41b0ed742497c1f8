package org.leaven.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.osgi.framework.FrameworkUtil;

/**
 * One of the project's Markdown pages.
 *
 * @param path from the folder of the manual, such as reactors/airlift.md
 */
record ManualPage(String path, Node content, List<Section> sections) {
    /** The pages that come first, in this order. */
    private static final List<String> FIRST = List.of(
            "tutorial.md",
            "editing.md",
            "results.md",
            "workspace.md",
            "design-files.md",
            "fermentation.md",
            "streams.md",
            "plants.md",
            "chemistry.md",
            "studies.md",
            "lab-data.md",
            "tables.md",
            "sbml.md",
            "command-line.md");

    /** @param text its heading and all up to the next, in lower case */
    record Section(String path, String title, String text) {
        /** As a link names it. */
        String address() {
            return path + "#" + anchor(title);
        }
    }

    static List<ManualPage> all() throws IOException {
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        List<ManualPage> pages = new ArrayList<>();
        for (URL file :
                Collections.list(FrameworkUtil.getBundle(ManualPage.class).findEntries("docs", "*.md", true))) {
            try (InputStream in = file.openStream()) {
                String path = file.getPath().replaceFirst(".*/docs/", "");
                Node content = parser.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                pages.add(new ManualPage(path, content, sections(path, content)));
            }
        }
        pages.sort(Comparator.comparing(
                        (ManualPage page) -> FIRST.contains(page.path) ? FIRST.indexOf(page.path) : FIRST.size())
                .thenComparing(page -> !page.path.contains("/"))
                .thenComparing(ManualPage::path));
        return pages;
    }

    private static List<Section> sections(String path, Node content) {
        List<Section> sections = new ArrayList<>();
        for (Node block : children(content)) {
            Section last = block instanceof Heading || sections.isEmpty()
                    ? new Section(path, plain(block).strip(), "")
                    : sections.removeLast();
            sections.add(
                    new Section(path, last.title, last.text + " " + plain(block).toLowerCase(Locale.ROOT)));
        }
        return sections;
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** The words of a node without their markup. */
    static String plain(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case IndentedCodeBlock code -> code.getLiteral();
            case FencedCodeBlock code -> code.getLiteral();
            case SoftLineBreak any -> " ";
            default ->
                children(node).stream().map(ManualPage::plain).collect(Collectors.joining())
                        + (node instanceof TableCell ? " " : "");
        };
    }

    static String anchor(String title) {
        return title.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .replace(' ', '-');
    }

    String title() {
        return sections.getFirst().title;
    }

    /** Where a link or a picture on this page leads, from the folder of the manual. */
    String resolve(String link) {
        return link.startsWith("#")
                ? path + link
                : link.contains(":") ? link : URI.create(path).resolve(link).toString();
    }
}
