package org.leaven.model.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Follows an XML parser through the source text, tag by tag. The parser vouches for the syntax; this finds what the
 * parser does not report: the line of each attribute, and the exact text of comments and unknown elements.
 */
final class TagCursor {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

    private final String text;
    private final int[] lineEnds;
    private final Map<String, Integer> attributeLines = new HashMap<>();
    private int start;
    private int end;

    TagCursor(String text) {
        this.text = text;
        lineEnds = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    /** Moves to the next start or end tag, and returns the comments and text that lay before it. */
    List<String> next() {
        List<String> passed = new ArrayList<>();
        int position = end;
        while (position < text.length()) {
            int close = closeOfPassage(position);
            if (close == position) {
                break;
            }
            String passage = text.substring(position, close).strip();
            if (!passage.isEmpty()) {
                passed.add(passage);
            }
            position = close;
        }
        start = position;
        readTag();
        return passed;
    }

    private int closeOfPassage(int position) {
        if (text.startsWith("<!--", position)) {
            return text.indexOf("-->", position + 4) + 3;
        } else if (text.startsWith("<![CDATA[", position)) {
            return text.indexOf("]]>", position) + 3;
        } else if (text.startsWith("<?", position)) {
            return text.indexOf("?>", position) + 2;
        }
        int tag = text.indexOf('<', position);
        return tag < 0 ? text.length() : tag;
    }

    private void readTag() {
        attributeLines.clear();
        int position = start;
        while (position < text.length() && " \t\n>".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        Matcher attribute = ATTRIBUTE.matcher(text);
        while (attribute.region(position, text.length()).lookingAt()) {
            attributeLines.put(attribute.group(1), lineAt(attribute.start(1)));
            position = attribute.end();
        }
        end = text.indexOf('>', position) + 1;
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(lineEnds, offset);
        return 1 + (found >= 0 ? found : -found - 1);
    }

    int line() {
        return lineAt(start);
    }

    Map<String, Integer> attributeLines() {
        return attributeLines;
    }

    /** Whether the tag is of the form {@code <a/>}. */
    boolean isEmptyElement() {
        return text.startsWith("/>", end - 2);
    }

    int start() {
        return start;
    }

    /** The source from an offset to the end of the current tag. */
    String since(int offset) {
        return text.substring(offset, end);
    }
}
