package org.leaven.study.compare;

import org.leaven.engine.Engine;
import org.leaven.engine.Outline;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.snapshot.Snapshot;

/** A design in a comparison, with its run. */
record ComparedDesign(String label, Snapshot design, Outline outline, Result result) {
    static ComparedDesign run(Engine engine, String label, Snapshot design, Progress progress) {
        try {
            return new ComparedDesign(
                    label, design, engine.outline(design), engine.run(design, Engine.DEFAULT_POINTS, progress));
        } catch (RunException e) {
            throw new RunException(label + ":", String.valueOf(e.getMessage()), e);
        }
    }
}
