package org.leaven.engine;

/** A valid design could not be calculated. The message gives the cause and a remedy. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunException(String cause, String remedy) {
        super(cause + " " + remedy);
    }

    public RunException(String cause, String remedy, Throwable source) {
        super(cause + " " + remedy, source);
    }
}
