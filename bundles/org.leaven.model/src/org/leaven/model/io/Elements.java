package org.leaven.model.io;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leaven.model.LeavenPackage;

/** How objects of the metamodel are named and addressed in a file. */
public final class Elements {
    private Elements() {}

    /** An element is named after its class; every reactor is a {@code reactor}. */
    public static String name(EClass type) {
        String name = LeavenPackage.Literals.REACTOR.isSuperTypeOf(type) ? "Reactor" : type.getName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** The path of an object, as in {@link Place#path()}. */
    public static String path(EObject object) {
        EObject parent = object.eContainer();
        if (parent == null) {
            return "";
        }
        int index = parent.eGet(object.eContainmentFeature()) instanceof List<?> list ? list.indexOf(object) : 0;
        return path(path(parent), object, index);
    }

    static String path(String parent, EObject object, int index) {
        return parent + "/" + name(object.eClass()) + "[" + index + "]";
    }

    /** The concrete classes of the core metamodel that a containment can hold. */
    public static List<EClass> classes(EReference containment) {
        EClass type = containment.getEReferenceType();
        if (!type.isAbstract()) {
            return List.of(type);
        }
        return type.getEPackage().getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(candidate -> !candidate.isAbstract() && type.isSuperTypeOf(candidate))
                .toList();
    }

    /** The objects in a containment, whether it holds one or many. */
    public static List<EObject> children(EObject parent, EReference containment) {
        Object value = parent.eGet(containment);
        if (value instanceof List<?> list) {
            return list.stream().map(EObject.class::cast).toList();
        }
        return value instanceof EObject child ? List.of(child) : List.of();
    }

    /** Attributes in the order of the file: the provenance that all parts share comes last. */
    public static List<EAttribute> attributes(EClass type) {
        return type.getEAllAttributes().stream()
                .sorted(Comparator.comparing(Elements::rank))
                .toList();
    }

    /** Containments in the order of the file. */
    static List<EReference> containments(EClass type) {
        return type.getEAllContainments().stream()
                .sorted(Comparator.comparing(Elements::rank))
                .toList();
    }

    private static int rank(EStructuralFeature feature) {
        EClass owner = feature.getEContainingClass();
        return owner == LeavenPackage.Literals.PART ? 2 : owner == LeavenPackage.Literals.LIQUID_REACTOR ? 1 : 0;
    }
}
