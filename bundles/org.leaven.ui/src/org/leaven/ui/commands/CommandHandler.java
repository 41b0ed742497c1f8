package org.leaven.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A handler that needs nothing from its event. {@code plugin.xml} says when it is enabled. */
public abstract class CommandHandler extends AbstractHandler {
    protected abstract void run();

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        run();
        return null;
    }
}
