package org.leaven.study;

import org.leaven.data.Findings;

/** A study that has been checked, by its constructor, and is ready to run. */
interface Plan {
    Findings run(Batch batch);
}
