package org.leaven.engine.listing;

/** A value is worked out by code, for which there is no formula. */
final class NoFormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
