package org.leaven.formula;

/** A text that a user typed cannot be used. It carries the cause and a remedy; the caller knows the place. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    /** Both arguments are whole sentences. */
    public InputException(String reason, String remedy) {
        super(reason + " " + remedy);
        this.reason = reason;
        this.remedy = remedy;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
