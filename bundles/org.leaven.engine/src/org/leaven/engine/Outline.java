package org.leaven.engine;

import java.util.List;
import java.util.Set;

/**
 * What a valid design will give, known without running it.
 *
 * @param equations the reactor's named formulas
 * @param used the keys of the settings that affect the run
 * @param variable the keys of those that a schedule, controller or event may vary
 */
public record Outline(
        List<Output> series,
        List<Output> metrics,
        List<Output> profiles,
        List<String> equations,
        Set<String> used,
        Set<String> variable,
        List<String> warnings) {}
