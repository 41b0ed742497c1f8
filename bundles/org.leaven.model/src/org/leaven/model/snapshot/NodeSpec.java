package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/** A part of a plant that streams join. */
public sealed interface NodeSpec
        permits UnitSpec, NodeSpec.Inlet, NodeSpec.Outlet, NodeSpec.Junction, NodeSpec.Separation {
    String name();

    Place place();

    /** The names of its outlets, if they differ in what they carry. */
    default List<String> outlets() {
        return List.of();
    }

    /** The outlets that the class of a reactor or of another part declares. */
    static List<String> outletsOf(EClass type) {
        return Stream.of(Declaration.detail(type, "outlets").split(" "))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /**
     * An influent. Its concentrations are settings such as influent.glucose.
     *
     * @param table null if it has none
     */
    record Inlet(String name, Place place, @Nullable TableSpec table) implements NodeSpec {
        public String flowKey() {
            return PlantSpec.key(name + ".flow");
        }

        public String key(SpeciesSpec species) {
            return PlantSpec.key(name + "." + species.id());
        }
    }

    /** An effluent. */
    record Outlet(String name, Place place) implements NodeSpec {}

    /** A mixer or a splitter. */
    record Junction(String name, Place place) implements NodeSpec {}

    /**
     * A cell separator.
     *
     * @param retentions by species, the key of its retention; the others pass freely
     */
    record Separation(String name, Map<String, String> retentions, Place place) implements NodeSpec {
        public static final String CLEAR = "clear";
        public static final String CONCENTRATE = "concentrate";

        @Override
        public List<String> outlets() {
            return List.of(CLEAR, CONCENTRATE);
        }
    }
}
