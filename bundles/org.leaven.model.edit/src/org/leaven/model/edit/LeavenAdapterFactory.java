package org.leaven.model.edit;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.model.LeavenPackage;

/** Gives EMF's editors and viewers an item provider for every object of a design, other bundles' reactors included. */
@NonNullByDefault({})
public final class LeavenAdapterFactory extends ReflectiveItemProviderAdapterFactory {
    public LeavenAdapterFactory() {
        reflectiveItemProviderAdapter = new DeclaredItemProvider(this);
    }

    @Override
    public boolean isFactoryForType(Object type) {
        if (type instanceof EObject object && !(object instanceof EPackage)) {
            return EcoreUtil.getRootContainer(object).eClass().getEPackage() == LeavenPackage.eINSTANCE
                    || object.eClass().getEAllSuperTypes().stream()
                            .anyMatch(base -> base.getEPackage() == LeavenPackage.eINSTANCE);
        }
        return type == LeavenPackage.eINSTANCE || supportedTypes.contains(type);
    }
}
