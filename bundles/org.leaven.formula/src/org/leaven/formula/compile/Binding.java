package org.leaven.formula.compile;

/** Where a kernel finds the value of a symbol. */
public enum Binding {
    UNIFORM_STATE,
    UNIFORM_PARAMETER,
    CELL_STATE,
    CELL_PARAMETER;

    public boolean isState() {
        return this == UNIFORM_STATE || this == CELL_STATE;
    }

    /** Whether each cell has its own value. */
    public boolean isPerCell() {
        return this == CELL_STATE || this == CELL_PARAMETER;
    }
}
