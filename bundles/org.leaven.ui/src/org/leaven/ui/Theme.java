package org.leaven.ui;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.swt.graphics.Color;

/** Colours for the light and the dark theme. */
public final class Theme {
    private Theme() {}

    public static boolean isDark() {
        ITheme theme = Leaven.themes().getActiveTheme();
        return theme != null && theme.getId().contains("dark");
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public static Color colour(int light, int dark) {
        return colour(isDark() ? dark : light);
    }

    public static Color paper() {
        return colour(0xFFFFFF, 0x26282B);
    }

    public static Color ink() {
        return colour(0x222222, 0xE6E6E6);
    }

    public static Color muted() {
        return colour(0x6A6F76, 0xA4A9B0);
    }

    public static Color faint() {
        return colour(0xE4E4E4, 0x404348);
    }

    public static Color accent() {
        return colour(0x0063A0, 0x6CB8EE);
    }

    public static Color error() {
        return colour(0xB3261E, 0xFF8A80);
    }

    /** The background of a cell or a line that has a problem. */
    public static Color faultyPaper() {
        return colour(0xFBD9D6, 0x6B2B27);
    }

    public static Color caution() {
        return colour(0x8A5A00, 0xF0C060);
    }
}
