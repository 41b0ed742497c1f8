package org.leaven.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;

/** Labels, icons and properties from what the metamodel declares, so that a new class needs no code here. */
@NonNullByDefault({})
final class DeclaredItemProvider extends ReflectiveItemProvider {
    /** The attributes that can tell an object from its siblings, the best first. */
    private static final List<String> IDENTIFYING =
            List.of("name", "species", "target", "series", "parameter", "metric", "of", "file", "column", "time");

    DeclaredItemProvider(AdapterFactory factory) {
        super(factory);
    }

    /** Such as "Parameter Ks = 0.2 g/L". */
    @Override
    public String getText(Object item) {
        EObject object = (EObject) item;
        String label = Declaration.detail(object.eClass(), "label");
        String name = IDENTIFYING.stream()
                .flatMap(attribute -> text(object, attribute))
                .findFirst()
                .map(one -> " " + one)
                .orElse("");
        String value = text(object, "value").findFirst().map(one -> " = " + one).orElse("");
        return (label.isEmpty() ? object.eClass().getName() : label) + name + value;
    }

    private static Stream<String> text(EObject object, String name) {
        return object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute
                        && object.eGet(attribute) instanceof String text
                ? Stream.of(text)
                : Stream.empty();
    }

    /** The icon of its class, or else of the nearest base class that has one. */
    @Override
    public Object getImage(Object item) {
        EClass type = ((EObject) item).eClass();
        return Stream.concat(Stream.of(type), List.copyOf(type.getEAllSuperTypes()).reversed().stream())
                .map(one -> icon(one.getName()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> icon("Item"));
    }

    private static Object icon(String name) {
        return DeclaredItemProvider.class.getResource("/icons/model/" + name + ".svg");
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object item) {
        return Elements.attributes(((EObject) item).eClass()).stream()
                .map(this::descriptor)
                .toList();
    }

    private IItemPropertyDescriptor descriptor(EAttribute attribute) {
        Declaration declared = Declaration.of(attribute);
        return new ItemPropertyDescriptor(
                getRootAdapterFactory(),
                declared.label(),
                declared.help(),
                attribute,
                true,
                ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
                declared.group().isEmpty() ? null : declared.group()) {
            @Override
            public Collection<?> getChoiceOfValues(Object object) {
                return declared.choices().isEmpty() ? null : declared.choices();
            }
        };
    }
}
