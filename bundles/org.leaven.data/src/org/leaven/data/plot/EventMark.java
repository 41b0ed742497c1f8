package org.leaven.data.plot;

/** A place on the horizontal axis at which something happened. */
public record EventMark(String label, double x) {}
