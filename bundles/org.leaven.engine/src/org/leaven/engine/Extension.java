package org.leaven.engine;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;

/** Something that a bundle contributes. Its code is loaded only when it is used. */
public abstract sealed class Extension permits Contribution, ReactorExtension, IntegratorExtension, LibraryEntry {
    /** Where a bundle's Ecore file finds the core metamodel. */
    static final String CORE = "platform:/plugin/org.leaven.model/model/leaven.ecore";

    private final IConfigurationElement element;
    private final String id;
    private final String bundle;

    Extension(IConfigurationElement element) {
        this.element = element;
        id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        bundle = element.getContributor().getName();
    }

    public final String id() {
        return id;
    }

    /** A few words for people. */
    public final String label() {
        return attribute("label").isEmpty() ? id : attribute("label");
    }

    /** The symbolic name of the bundle that supplies it. */
    public final String bundle() {
        return bundle;
    }

    final String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    /** A file of the bundle, named by an attribute, as {@code path} or {@code path#fragment}. */
    final URI location(String name) {
        return URI.createURI("platform:/plugin/" + bundle + "/" + attribute(name));
    }

    /** The Ecore class that the attribute {@code type} names, in the bundle or in the core. It needs no generated code. */
    final EClass loadType(EClass base) {
        try {
            ResourceSet resources = new ResourceSetImpl();
            resources
                    .getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("ecore", new EcoreResourceFactoryImpl());
            resources.getPackageRegistry().put(CORE, LeavenPackage.eINSTANCE);
            URI uri = attribute("type").startsWith(CORE) ? URI.createURI(attribute("type")) : location("type");
            if (!(resources.getEObject(uri, true) instanceof EClass loaded) || !base.isSuperTypeOf(loaded)) {
                throw new IllegalArgumentException(attribute("type") + " is no class that extends " + base.getName());
            }
            // This checks every declaration, and fills EMF's lazy caches before threads share the class.
            loaded.getEAllAttributes().forEach(Declaration::of);
            loaded.getEAllContainments();
            EcoreUtil.create(loaded)
                    .eGet(loaded.getEStructuralFeature(
                            base.getEAllAttributes().getFirst().getName()));
            return loaded;
        } catch (RuntimeException e) {
            throw broken(e);
        }
    }

    final <T> T instantiate(String name, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension(name));
        } catch (CoreException | ClassCastException | LinkageError e) {
            throw broken(e);
        }
    }

    final RunException broken(Throwable cause) {
        return new RunException(
                "'" + id + "' of the bundle " + bundle + " cannot be loaded: " + cause.getMessage() + ".",
                "Update or remove that bundle.",
                cause);
    }
}
