package org.leaven.model.io;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/** The installed reactors' Ecore classes, which the reader needs for a design's {@code reactor} element. */
public interface ReactorClasses {
    /** The class of a reactor id, if its bundle is installed. */
    Optional<EClass> find(String type);

    Collection<String> types();

    /** The class of a design's {@code study} element with this type, if its bundle is installed. */
    default Optional<EClass> findStudy(String type) {
        return Optional.empty();
    }

    /** What reads the tables of influents, if its bundle is installed. */
    default Optional<TableSource> tables() {
        return Optional.empty();
    }
}
