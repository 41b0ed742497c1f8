package org.leaven.engine;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketcher;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.model.snapshot.Settings;

/** A contribution to {@code org.leaven.engine.reactors}. */
public final class ReactorExtension extends Extension {
    /** Where a reactor's Ecore file finds the core metamodel. */
    private static final String CORE = "platform:/plugin/org.leaven.model/model/leaven.ecore";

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
            try {
                known = loadType();
            } catch (RuntimeException e) {
                throw broken(e);
            }
            type = known;
        }
        return known;
    }

    private EClass loadType() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(CORE, LeavenPackage.eINSTANCE);
        if (!(resources.getEObject(location("type"), true) instanceof EClass loaded)
                || !LeavenPackage.Literals.REACTOR.isSuperTypeOf(loaded)) {
            throw new IllegalArgumentException(attribute("type") + " is no class that extends Reactor");
        }
        // This checks every declaration, and fills EMF's lazy caches before threads share the class.
        loaded.getEAllAttributes().forEach(Declaration::of);
        loaded.getEAllContainments();
        EcoreUtil.create(loaded).eGet(loaded.getEStructuralFeature("type"));
        return loaded;
    }
}
