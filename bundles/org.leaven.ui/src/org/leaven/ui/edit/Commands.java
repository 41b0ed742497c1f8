package org.leaven.ui.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Meanings;

/** Carries edits out as they come, so that each sees the ones before, and keeps them as one EMF command. */
final class Commands extends CompoundCommand implements Edits {
    private final EditingDomain domain;
    private Optional<Meanings> meanings = Optional.empty();

    private Commands(EditingDomain domain, String label) {
        super(label);
        this.domain = domain;
    }

    /** After each stage, references get back their meaning if it has added parts. Changes that fail halfway are taken back. */
    static Commands perform(EditingDomain domain, String label, List<Consumer<Edits>> stages) {
        Commands commands = new Commands(domain, label);
        try {
            for (Consumer<Edits> stage : stages) {
                stage.accept(commands);
                commands.meanings.ifPresent(noted -> noted.keep(commands));
                commands.meanings = Optional.empty();
            }
        } catch (RuntimeException e) {
            commands.undo();
            throw e;
        }
        return commands;
    }

    @Override
    protected boolean prepare() {
        return !isEmpty();
    }

    @Override
    public void execute() {
        // Each edit has been carried out already.
    }

    private void noteMeanings(EObject object, EStructuralFeature feature) {
        // A rename respells the references by itself.
        boolean rename = feature.getName().equals("name") && object.eIsSet(feature);
        if (meanings.isEmpty() && !rename && Meanings.dependOn(feature)) {
            meanings = Optional.of(new Meanings(EcoreUtil.getRootContainer(object)));
        }
    }

    private void perform(Command command) {
        if (command.canExecute()) {
            command.execute();
            commandList.add(command);
        }
    }

    @Override
    public void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
        if (!Objects.equals(object.eGet(feature), value)) {
            noteMeanings(object, feature);
            perform(new SetCommand(domain, object, feature, value == null ? SetCommand.UNSET_VALUE : value));
        }
    }

    @Override
    public void append(EObject parent, EReference containment, EObject child) {
        noteMeanings(parent, containment);
        perform(new AddCommand(domain, parent, containment, child));
    }

    @Override
    public void remove(EObject object) {
        EReference containment = object.eContainmentFeature();
        if (containment != null && containment.isMany()) {
            perform(new RemoveCommand(domain, object.eContainer(), containment, object));
        } else if (containment != null) {
            set(object.eContainer(), containment, null);
        }
    }
}
