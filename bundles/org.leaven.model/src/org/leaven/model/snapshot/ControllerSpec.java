package org.leaven.model.snapshot;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A controller with all that it moves. Each output is a {@link Drive.Control} whose name owns its limits.
 *
 * @param stages the outputs that move one after the other; the first has the controller's own name
 * @param opposing the output that drives the series the other way, if there is one
 */
public record ControllerSpec(List<Drive.Control> stages, Drive.@Nullable Control opposing) {
    public Drive.Control first() {
        return stages.getFirst();
    }
}
