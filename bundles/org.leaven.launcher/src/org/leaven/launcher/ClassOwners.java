package org.leaven.launcher;

import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Tells OSGi which bundle a class on the class path belongs to, by the jar that it comes from. */
@NonNullByDefault({})
public final class ClassOwners implements FrameworkUtilHelper {
    /** OSGi makes the instance, so the launcher can hand this over in no other way. It is filled once, at the start. */
    static final Map<String, Bundle> BY_JAR = new ConcurrentHashMap<>();

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String path = source == null || source.getLocation() == null
                ? ""
                : source.getLocation().getPath();
        return Optional.ofNullable(BY_JAR.get(path.substring(path.lastIndexOf('/') + 1)));
    }
}
