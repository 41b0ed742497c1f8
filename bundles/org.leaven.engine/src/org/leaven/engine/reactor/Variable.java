package org.leaven.engine.reactor;

/** A scalar that is constant between events. */
public interface Variable {
    Value value();
}
