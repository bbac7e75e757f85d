package org.pushrod.core.internal.units;

/** A number or unit that cannot be read, or does not fit. The message is the cause alone, with no place. */
public final class UnitException extends RuntimeException {
    public UnitException(String cause) {
        super(cause, null, false, false);
    }
}
