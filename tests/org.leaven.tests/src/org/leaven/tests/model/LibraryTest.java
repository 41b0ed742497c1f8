package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.engine.Catalog;
import org.leaven.engine.LibraryEntry;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class LibraryTest {
    private static final Catalog CATALOG = Designs.ENGINE.catalog();

    static Stream<Named<LibraryEntry>> entries() {
        return Arrays.stream(LibraryEntry.Kind.values())
                .flatMap(kind -> CATALOG.library(kind).stream())
                .map(entry -> Named.of(entry.id(), entry));
    }

    @ParameterizedTest
    @MethodSource("entries")
    void isValidInTheStandardLayoutAndEveryValueHasAnOrigin(LibraryEntry entry) {
        ModelFile file = entry.read(CATALOG);
        Snapshot part = Snapshot.of(file);
        Designs.ENGINE.check(part);
        assertEquals(file.text(), ModelFile.textOf(file.root()));
        for (Setting setting : part.settings().all()) {
            if (setting.isSet() && entry.kind() != LibraryEntry.Kind.EXAMPLE) {
                assertFalse(setting.origin().kind().isEmpty(), setting.key());
                assertFalse(
                        setting.origin().kind().equals("published")
                                && setting.origin().source().isEmpty(),
                        setting.key());
            }
        }
    }

    @Test
    void listsEveryExampleFile() {
        assertEquals(
                Arrays.stream(Designs.PROJECT.resolve("examples").toFile().list())
                        .filter(name -> name.endsWith(".leaven"))
                        .collect(Collectors.toSet()),
                CATALOG.library(LibraryEntry.Kind.EXAMPLE).stream()
                        .map(entry -> entry.id() + ".leaven")
                        .collect(Collectors.toSet()));
        assertEquals(List.of(), CATALOG.faults());
    }

    @Test
    void whatASourceDoesNotGiveIsUnknownRatherThanZero() {
        Settings pcs = Snapshot.of(CATALOG.findEntry("pcs").orElseThrow().read(CATALOG))
                .settings();
        assertFalse(pcs.get("abrasionRate").isSet());
        assertEquals(0.009, pcs.get("survival").si(), 1e-15);
    }
}
