package org.leaven.assay.oxygen;

/** A probe with a first-order lag, tau dy/dt = C - y, and its exact reading of the courses that oxygen takes. */
record ProbeLag(double lag) {
    /** The reading when C = level + slope t. */
    double onLine(double reading, double level, double slope, double time) {
        return level + slope * (time - lag) + (reading - level + slope * lag) * fade(time);
    }

    /** The reading when C relaxes from a start to an end at a rate. */
    double onApproach(double reading, double start, double end, double rate, double time) {
        double gap = 1 - rate * lag;
        double response = Math.abs(gap) < 1e-7 ? time / lag * fade(time) : (Math.exp(-rate * time) - fade(time)) / gap;
        return end + (reading - end) * fade(time) + (start - end) * response;
    }

    private double fade(double time) {
        return lag == 0 ? 0 : Math.exp(-time / lag);
    }
}
