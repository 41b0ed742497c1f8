package org.leaven.model.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Parameter;
import org.leaven.model.Part;
import org.leaven.model.check.Declaration;

/** How objects of the metamodel are named and addressed in a file. */
public final class Elements {
    private static final Pattern STEP = Pattern.compile("/(\\w+)\\[(\\d+)]");

    private Elements() {}

    /** An element is named after its class, unless that declares another name. Every reactor is a {@code reactor}, and every contributed study a {@code study}. */
    public static String name(EClass type) {
        if (type.getEPackage() == LeavenPackage.eINSTANCE
                && !Declaration.detail(type, "element").isEmpty()) {
            return Declaration.detail(type, "element");
        }
        String name = LeavenPackage.Literals.REACTOR.isSuperTypeOf(type)
                ? "Reactor"
                : LeavenPackage.Literals.CONTRIBUTED_STUDY.isSuperTypeOf(type) ? "Study" : type.getName();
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

    /** The object at a path, which may end in an attribute. */
    public static Optional<EObject> find(EObject root, String path) {
        Optional<EObject> found = Optional.of(root);
        Matcher step = STEP.matcher(path);
        while (step.find()) {
            String name = step.group(1);
            int index = Integer.parseInt(step.group(2));
            found = found.flatMap(parent -> parent.eClass().getEAllContainments().stream()
                    .flatMap(containment ->
                            children(parent, containment).stream().skip(index).limit(1))
                    .filter(child -> name(child.eClass()).equals(name))
                    .findFirst());
        }
        return found;
    }

    /** The reactor, organism, support or operation that an object belongs to. */
    public static Optional<Part> part(EObject object) {
        EObject parent = object.eContainer();
        return object instanceof Part part ? Optional.of(part) : parent == null ? Optional.empty() : part(parent);
    }

    /** The object whose origin and note are about one value alone: its parameter, or a provenance of its part. */
    public static Optional<EObject> provenance(EObject holder, String id) {
        if (holder instanceof Parameter && !id.contains(".")) {
            return Optional.of(holder);
        }
        return part(holder).stream()
                .flatMap(part -> part.getProvenance().stream())
                .filter(provenance -> id.equals(provenance.getOf()))
                .<EObject>map(provenance -> provenance)
                .findFirst();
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
        if (feature == LeavenPackage.Literals.DESIGN__NODES || feature == LeavenPackage.Literals.DESIGN__STREAMS) {
            return -1;
        }
        EClass owner = feature.getEContainingClass();
        return owner == LeavenPackage.Literals.PART ? 2 : owner == LeavenPackage.Literals.LIQUID_REACTOR ? 1 : 0;
    }
}
