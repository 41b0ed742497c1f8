package org.leaven.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.ReactorClasses;

/** A contribution to {@code org.leaven.engine.library}: a model file in a bundle. */
public final class LibraryEntry extends Extension {
    private final Kind kind;

    /** What the file holds. */
    public enum Kind {
        EXAMPLE,
        ORGANISM,
        SUPPORT
    }

    LibraryEntry(IConfigurationElement element) {
        super(element);
        kind = Kind.valueOf(element.getName().toUpperCase(Locale.ROOT));
    }

    public Kind kind() {
        return kind;
    }

    /** A fresh copy, which the caller may change or move into a design. */
    public ModelFile read(ReactorClasses reactors) {
        try (InputStream in = URIConverter.INSTANCE.createInputStream(location("file"))) {
            return ModelFile.read(id(), in.readNBytes(ModelFile.LARGEST), reactors, this::readBeside);
        } catch (IOException e) {
            throw broken(e);
        }
    }

    private byte[] readBeside(String path) {
        URI table = location("file")
                .trimSegments(1)
                .appendSegments(Stream.of(path.split("/"))
                        .map(segment -> URI.encodeSegment(segment, false))
                        .toArray(String[]::new));
        try (InputStream in = URIConverter.INSTANCE.createInputStream(table)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ProblemException(
                    Place.of(path),
                    "The bundle " + bundle() + " has no such file beside '" + id() + "'.",
                    "Update that bundle.");
        }
    }
}
