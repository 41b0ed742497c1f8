package org.leaven.ui.chart;

import org.eclipse.jface.action.IMenuManager;

/** Gives the panels of a plot a menu each, which opens from a link beside the legend. */
public interface PanelMenus {
    /** The text of a panel's link; empty if it has no menu. */
    String caption(int panel);

    void fill(int panel, IMenuManager menu);
}
