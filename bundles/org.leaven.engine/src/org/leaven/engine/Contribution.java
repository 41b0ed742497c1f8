package org.leaven.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.ProblemException;

/** A kind of study, an assay, a command, an importer or an exporter, as a bundle declares it. */
public final class Contribution extends Extension {
    private @Nullable EClass type;

    /** The extension points that take such contributions. */
    public enum Point {
        STUDIES("org.leaven.study.kinds", "kind of study"),
        ASSAYS("org.leaven.assay.assays", "assay"),
        COMMANDS("org.leaven.cli.commands", "command"),
        IMPORTERS("org.leaven.engine.importers", "importer"),
        EXPORTERS("org.leaven.engine.exporters", "exporter");

        final String id;
        final String noun;

        Point(String id, String noun) {
            this.id = id;
            this.noun = noun;
        }
    }

    Contribution(IConfigurationElement element) {
        super(element);
    }

    /** An attribute of its element in {@code plugin.xml}; empty if it has none. */
    public String declared(String name) {
        return attribute(name);
    }

    /**
     * A new instance of its class.
     *
     * @throws RunException if the bundle is broken
     */
    public <T> T create(Class<T> kind) {
        return instantiate("class", kind);
    }

    /**
     * For a kind of study, the Ecore class that holds its settings.
     *
     * @throws RunException if the bundle is broken
     */
    public synchronized EClass studyType() {
        EClass known = type;
        if (known == null) {
            known = loadType(isCoreStudy() ? LeavenPackage.Literals.STUDY : LeavenPackage.Literals.CONTRIBUTED_STUDY);
            type = known;
        }
        return known;
    }

    /** Whether it is a kind of study with an element of its own in design files. */
    public boolean isCoreStudy() {
        return attribute("type").startsWith(CORE);
    }

    /** Calls its code, and turns a failure that is not worded for users into a message that names its bundle. */
    public <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException | InputException | RunException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new RunException(
                    "'" + id() + "' of the bundle " + bundle() + " failed: " + e + ".",
                    "Report this to the bundle's authors. On the command line, --debug shows where.",
                    e);
        }
    }
}
