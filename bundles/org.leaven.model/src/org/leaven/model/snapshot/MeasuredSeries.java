package org.leaven.model.snapshot;

import java.util.List;
import org.leaven.model.check.Place;

/** Measured values of a series, as they were typed; the series decides which units fit. */
public record MeasuredSeries(String series, String source, List<Sample> samples, Place place) {
    /**
     * A value at a time in seconds.
     *
     * @param deviation its standard deviation, in the SI unit of the series; NaN if that is not known
     */
    public record Sample(double time, String value, Place place, double deviation) {
        public Sample(double time, String value, Place place) {
            this(time, value, place, Double.NaN);
        }
    }
}
