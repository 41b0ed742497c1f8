package org.leaven.engine;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** Something that a bundle contributes. Its code is loaded only when it is used. */
public abstract sealed class Extension permits ReactorExtension, IntegratorExtension, LibraryEntry {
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
    final org.eclipse.emf.common.util.URI location(String name) {
        return org.eclipse.emf.common.util.URI.createURI("platform:/plugin/" + bundle + "/" + attribute(name));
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
