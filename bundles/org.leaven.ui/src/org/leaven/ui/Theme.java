package org.leaven.ui;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Colours for the light and the dark theme. */
public final class Theme {
    /** The dark colour for each light one that has been asked for. */
    private static final Map<Integer, Integer> PAIRS = new ConcurrentHashMap<>();

    private Theme() {}

    public static boolean isDark() {
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        // An IDE can run without themes, in the system's colours.
        return themes != null && themes.getActiveTheme() instanceof ITheme theme
                ? theme.getId().contains("dark")
                : Display.isSystemDarkTheme();
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public static Color colour(int light, int dark) {
        PAIRS.putIfAbsent(light, dark);
        return colour(isDark() ? dark : light);
    }

    /** What stands for a colour of the other theme in the present one. Any other colour stays. */
    static Color counterpart(Color colour) {
        int rgb = colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
        boolean dark = isDark();
        return PAIRS.entrySet().stream()
                .filter(pair -> (dark ? pair.getKey() : pair.getValue()) == rgb)
                .findFirst()
                .map(pair -> colour(dark ? pair.getValue() : pair.getKey()))
                .orElse(colour);
    }

    public static Color paper() {
        return colour(0xFFFFFF, 0x26282B);
    }

    /** The background of a text that can be typed in, whose border hardly shows in the dark. */
    public static Color field() {
        return colour(0xFEFEFE, 0x36393E);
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
