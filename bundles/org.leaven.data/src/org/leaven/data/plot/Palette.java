package org.leaven.data.plot;

/** Colours, as 0xRRGGBB, that people with colour blindness can tell apart. */
public final class Palette {
    /** Okabe and Ito's set, without the yellow that vanishes on white. */
    private static final int[] CURVES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7F7F7F};

    /** Samples of the viridis map, whose lightness rises steadily. */
    private static final int[] SCALE = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final int MISSING = 0xBBBBBB;

    private Palette() {}

    public static int curve(int index) {
        return CURVES[index % CURVES.length];
    }

    /** The colour of a value from 0 to 1; grey for NaN. */
    public static int scale(double share) {
        if (Double.isNaN(share)) {
            return MISSING;
        }
        double position = Math.clamp(share, 0, 1) * (SCALE.length - 1);
        int low = Math.min((int) position, SCALE.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = SCALE[low] >> shift & 0xFF;
            int to = SCALE[low + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (position - low) * (to - from)) << shift;
        }
        return colour;
    }
}
