package org.leaven.ui.application;

import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.commands.CommandHandler;

/** Preferences > Appearance, and the commands of the same effect. A theme applies at once. */
@NonNullByDefault({})
public final class Appearance extends PreferencePage implements IWorkbenchPreferencePage {
    /** How long to wait for GTK, whose theme may have no other variant. */
    private static final int GTK_MILLIS = 1000;

    private boolean wasDark;
    private Button light;
    private Button dark;

    /** Switches to the light theme. */
    public static final class Light extends CommandHandler {
        @Override
        protected void run() {
            apply(false);
        }
    }

    /** Switches to the dark theme. */
    public static final class Dark extends CommandHandler {
        @Override
        protected void run() {
            apply(true);
        }
    }

    private static void apply(boolean dark) {
        if (dark == Theme.isDark()) {
            return;
        }
        Display display = Display.getCurrent();
        // A theme gives widgets the system's colours back, which SWT reads anew only after GTK has changed its own.

        darkenNativeWidgets(dark);
        boolean[] late = {false};
        Runnable giveUp = () -> late[0] = true;
        display.timerExec(GTK_MILLIS, giveUp);
        while (SWT.getPlatform().equals("gtk")
                && isDark(display.getSystemColor(SWT.COLOR_LIST_BACKGROUND)) != dark
                && !late[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        display.timerExec(-1, giveUp);
        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(dark ? Leaven.DARK : Leaven.LIGHT, true);
    }

    private static boolean isDark(Color colour) {
        return colour.getRGB().getHSB()[2] < 0.5;
    }

    /** GTK draws menus, headers and scroll bars itself, and SWT has no public switch for its dark variant. */
    static void darkenNativeWidgets(boolean dark) {
        if (SWT.getPlatform().equals("gtk")) {
            try {
                Class.forName("org.eclipse.swt.internal.gtk.OS", true, Display.class.getClassLoader())
                        .getMethod("setDarkThemePreferred", boolean.class)
                        .invoke(null, dark);
            } catch (ReflectiveOperationException e) {
                ILog.get().warn("GTK's own widgets keep their colours", e);
            }
        }
    }

    @Override
    public void init(IWorkbench workbench) {
        wasDark = Theme.isDark();
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        light = choice(body, "&Light theme", false);
        dark = choice(body, "Dar&k theme", true);
        return body;
    }

    private Button choice(Composite parent, String text, boolean isDark) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(text);
        button.setSelection(isDark == wasDark);
        button.addListener(SWT.Selection, event -> apply(dark.getSelection()));
        return button;
    }

    @Override
    protected void performDefaults() {
        light.setSelection(true);
        dark.setSelection(false);
        apply(false);
    }

    @Override
    public boolean performOk() {
        wasDark = Theme.isDark();
        return true;
    }

    @Override
    public boolean performCancel() {
        apply(wasDark);
        return true;
    }
}
