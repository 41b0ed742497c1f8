package org.leaven.sbml.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into elements, within limits and without any access to other files. */
@NonNullByDefault({})
final class XmlTree extends DefaultHandler2 {
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");
    private static final Pattern LAST_TAG = Pattern.compile("</([\\w.-]+:)?sbml\\s*>");

    private final String file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private final StringBuilder pending = new StringBuilder();
    private Locator locator;
    private XmlElement root;
    private int count;

    private XmlTree(String file) {
        this.file = file;
    }

    /** @throws ProblemException if the text is not well-formed, has a document type, or passes a limit */
    static XmlElement parse(String file, String text) throws IOException {
        XmlTree tree = new XmlTree(file);
        // The text is decoded already. Without its declaration, space may come first.
        Matcher declaration = DECLARATION.matcher(text);
        String body = declaration.lookingAt()
                ? declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end())
                : text;
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            XMLReader reader = parsers.newSAXParser().getXMLReader();
            reader.setContentHandler(tree);
            reader.setErrorHandler(tree);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            for (String limit : SbmlLimits.OF_THE_JDK) {
                reader.setProperty(limit, "0");
            }
            reader.parse(new InputSource(new StringReader(body)));
        } catch (SAXParseException e) {
            throw tree.explain(e, body);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
        return tree.root;
    }

    private ProblemException explain(SAXParseException failure, String text) {
        long lines = Math.max(1, text.lines().count());
        int line = failure.getLineNumber() > 0 ? failure.getLineNumber() : (int) lines;
        Place place = new Place(file, line, "");
        if (line >= lines && !LAST_TAG.matcher(text).find()) {
            return new ProblemException(
                    place,
                    "The SBML file ends before </sbml>: it was cut short.",
                    "Download or export it again, or restore it from a whole copy.");
        }
        return new ProblemException(
                place,
                "The SBML file is not valid XML: " + failure.getMessage(),
                "Correct this line or one just before it, or export the model again.");
    }

    private Place here() {
        return new Place(file, locator.getLineNumber(), "");
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw new ProblemException(
                here(),
                "The SBML file has a DOCTYPE, which SBML does not use and which can pull in other files.",
                "Remove the DOCTYPE, and write the text of any entities in place.");
    }

    @Override
    public void startElement(String namespace, String name, String prefixed, Attributes attributes) {
        if (open.size() >= SbmlLimits.DEEPEST) {
            throw new ProblemException(
                    here(),
                    "Elements are nested more than " + SbmlLimits.DEEPEST + " deep.",
                    "Split the formula, with assignment rules for its parts.");
        } else if (++count > SbmlLimits.MOST_ELEMENTS) {
            throw new ProblemException(
                    here(),
                    "The file has more than the limit of " + SbmlLimits.MOST_ELEMENTS + " elements.",
                    "Reduce the model, or remove its annotations.");
        }
        XmlElement element = new XmlElement(here(), namespace, name, new LinkedHashMap<>(2), new ArrayList<>());
        for (int i = 0; i < attributes.getLength(); i++) {
            String own = attributes.getURI(i);
            String key = (own.isEmpty() || own.equals(namespace) ? "" : "{" + own + "}") + attributes.getLocalName(i);
            if (element.attributes().put(key, attributes.getValue(i)) != null) {
                throw element.fault(element.tag() + " has the attribute '" + key + "' twice.", "Remove one.");
            }
        }
        if (open.isEmpty()) {
            root = element;
        } else {
            takeText();
            open.peek().add(element);
        }
        open.push(element);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        pending.append(text, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String prefixed) {
        takeText();
        open.pop();
    }

    /** Indentation is most of a file's text, so only its first line end or space is kept. */
    private void takeText() {
        if (!pending.isEmpty()) {
            String text = pending.toString();
            open.peek().add(text.isBlank() ? text.contains("\n") ? "\n" : " " : text);
            pending.setLength(0);
        }
    }
}
