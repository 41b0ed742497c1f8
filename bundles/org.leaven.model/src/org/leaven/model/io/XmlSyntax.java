package org.leaven.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML without entities or any access to other files, and words syntax errors for people. */
@NonNullByDefault({})
abstract class XmlSyntax extends DefaultHandler2 {
    private final String file;
    private Locator locator;

    XmlSyntax(String file) {
        this.file = file;
    }

    /** @throws ProblemException if the text is not well-formed, or has a document type */
    final void parse(String text) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            reader.setContentHandler(this);
            reader.setErrorHandler(this);
            reader.parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            throw explain(e);
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new ProblemException(
                    Place.of(file), "The file is not valid XML: " + e.getMessage(), "Correct it in a text editor.");
        }
    }

    private ProblemException explain(SAXParseException failure) {
        Place place = new Place(file, Math.max(1, failure.getLineNumber()), "");
        String message = String.valueOf(failure.getMessage());
        if (message.contains("must start and end within") || message.contains("Premature end")) {
            return new ProblemException(
                    place, "The file ends too early: it is empty or was cut short.", "Restore it from a whole copy.");
        } else if (message.contains("not allowed in prolog")) {
            return new ProblemException(place, "This is not a Leaven file.", "Start from 'leaven new' or an example.");
        }
        return new ProblemException(
                place,
                "The file is not valid XML: " + message,
                message.contains("'<'") || message.contains("entity")
                        ? "Inside quotes, write &lt; for < and &amp; for &."
                        : "Correct the tags and straight quotes on this line or just before it.");
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw new ProblemException(
                new Place(file, locator.getLineNumber(), ""),
                "The file has a DOCTYPE, which can pull in external entities; Leaven does not read those.",
                "Remove the DOCTYPE and write the entities' text in place.");
    }
}
