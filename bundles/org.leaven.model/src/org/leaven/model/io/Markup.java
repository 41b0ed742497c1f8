package org.leaven.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * What a file says about an element beyond its values: its lines, its comments, and content that no installed
 * metamodel describes. It rides on the object, so all of that survives edits, undo and saving.
 */
final class Markup extends AdapterImpl {
    /** Comments that stand before the element. */
    final List<String> before = new ArrayList<>();

    /** Unknown elements, and comments after the last child, exactly as they were written. */
    final List<String> inside = new ArrayList<>();

    /** Comments after the root element. */
    final List<String> after = new ArrayList<>();

    final Map<String, String> unknownAttributes = new LinkedHashMap<>();
    final Map<String, Integer> attributeLines = new HashMap<>();
    int line;
    String path = "";

    static Markup of(EObject object) {
        for (Object adapter : object.eAdapters()) {
            if (adapter instanceof Markup markup) {
                return markup;
            }
        }
        Markup markup = new Markup();
        object.eAdapters().add(markup);
        return markup;
    }
}
