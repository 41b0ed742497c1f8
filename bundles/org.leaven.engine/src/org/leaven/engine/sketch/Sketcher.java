package org.leaven.engine.sketch;

/** Draws a reactor from its settings. It keeps no state. */
public interface Sketcher {
    void draw(Sketch sketch);
}
