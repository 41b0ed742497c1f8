package org.leaven.engine;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketcher;
import org.leaven.model.LeavenPackage;
import org.leaven.model.snapshot.Settings;

/** A contribution to {@code org.leaven.engine.reactors}. */
public final class ReactorExtension extends Extension {
    private @Nullable ReactorSolver solver;
    private @Nullable EClass type;

    ReactorExtension(IConfigurationElement element) {
        super(element);
    }

    /** The id of the example that a new design starts from. */
    public String template() {
        return attribute("template");
    }

    /**
     * The reactor as these settings make it; no shapes if its bundle does not draw it.
     *
     * @throws RunException if the bundle is broken
     */
    public List<Sketch.Shape> sketch(Settings settings) {
        Sketch sketch = new Sketch(settings);
        if (!attribute("sketch").isEmpty()) {
            Sketcher sketcher = instantiate("sketch", Sketcher.class);
            try {
                sketcher.draw(sketch);
            } catch (RuntimeException e) {
                throw broken(e);
            }
        }
        return sketch.shapes();
    }

    /** @throws RunException if the bundle is broken */
    public synchronized ReactorSolver solver() {
        ReactorSolver known = solver;
        if (known == null) {
            known = instantiate("class", ReactorSolver.class);
            solver = known;
        }
        return known;
    }

    /**
     * The reactor's class, loaded from the bundle's Ecore file. It needs no generated code.
     *
     * @throws RunException if the bundle is broken
     */
    public synchronized EClass type() {
        EClass known = type;
        if (known == null) {
            known = loadType(LeavenPackage.Literals.REACTOR);
            type = known;
        }
        return known;
    }
}
