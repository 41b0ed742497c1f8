package org.leaven.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Reactor;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.refactor.PartActions;

/** The parts of a design as a tree, for the Outline view. Choosing one shows it in the editor. */
@NonNullByDefault({})
final class DesignOutline extends ContentOutlinePage implements ITreeContentProvider {
    /** The tree follows the typing after such a pause. */
    private static final int DELAY_MILLIS = 300;

    private static final Set<String> LEFT_OUT = Set.of("provenance", "concentrations", "plots", "sliders", "solver");

    private static final Set<String> FIRST = Set.of("nodes", "streams");

    private final PartActions actions;
    private final Runnable refresh = this::refresh;

    /** The parts of one kind. */
    private record Group(EObject parent, EReference containment) {}

    DesignOutline(PartActions actions) {
        this.actions = actions;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        Tree tree = Widgets.plain(viewer.getTree());
        Image error = Leaven.icon("error", tree);
        viewer.setContentProvider(this);
        viewer.setUseHashlookup(true);
        viewer.setLabelProvider(
                LabelProvider.createTextImageProvider(DesignOutline::label, node -> isFaulty(node) ? error : null));
        viewer.setInput(actions);
        viewer.expandToLevel(2);
        viewer.addOpenListener(event -> selected().stream()
                .findFirst()
                .ifPresent(part -> actions.reveal().accept(Elements.path(part))));
        tree.addListener(SWT.MouseUp, event -> {
            if (event.button == 1
                    && event.stateMask == SWT.BUTTON1
                    && tree.getItem(new Point(event.x, event.y)) != null
                    && selected().size() == 1) {
                actions.reveal().accept(Elements.path(selected().getFirst()));
                // The keys stay with the tree, so that Delete and F2 act on the part.
                tree.setFocus();
            }
        });
        actions.validator().onChange(() -> {
            if (!tree.isDisposed()) {
                tree.getDisplay().timerExec(DELAY_MILLIS, refresh);
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        tree.setMenu(menu.createContextMenu(tree));
        IActionBars bars = getSite().getActionBars();
        bars.setGlobalActionHandler(
                ActionFactory.RENAME.getId(),
                Leaven.action(
                        "Rename...",
                        () -> selected().stream()
                                .filter(part ->
                                        Parts.nameAttribute(part.eClass()).isPresent())
                                .findFirst()
                                .ifPresent(actions::askName)));
        bars.setGlobalActionHandler(
                ActionFactory.DELETE.getId(), Leaven.action("Delete", () -> actions.remove(removable())));
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), Leaven.action("&Undo", actions.document()::undo));
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), Leaven.action("&Redo", actions.document()::redo));
    }

    private void refresh() {
        if (!getControl().isDisposed()) {
            boolean fresh = getTreeViewer().getExpandedElements().length == 0;
            getTreeViewer().refresh();
            getTreeViewer().expandToLevel(fresh ? 2 : 0);
        }
    }

    private List<EObject> selected() {
        return getTreeViewer().getStructuredSelection().stream()
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .filter(part -> actions.document().root().equals(Optional.of(EcoreUtil.getRootContainer(part))))
                .toList();
    }

    private List<EObject> removable() {
        return EcoreUtil.filterDescendants(selected()).stream()
                .filter(part -> part.eContainer() != null && !(part instanceof Reactor || part instanceof Operation))
                .toList();
    }

    private void fill(IMenuManager menu) {
        selected().stream().findFirst().ifPresent(part -> actions.fill(menu, part));
        if (!removable().isEmpty()) {
            menu.add(Leaven.action("Remove", () -> actions.remove(removable())));
        }
    }

    private boolean isFaulty(Object node) {
        List<String> starts = (node instanceof Group group
                        ? Elements.children(group.parent, group.containment)
                        : List.of((EObject) node))
                .stream().map(Elements::path).toList();
        return actions.validator().analysis().problems().stream()
                .anyMatch(problem -> starts.stream().anyMatch(problem.place().path()::startsWith));
    }

    private static String label(Object node) {
        if (node instanceof Group group) {
            return (group.containment == LeavenPackage.Literals.DESIGN__NODES
                            ? "Parts"
                            : capitalized(group.containment.getName()))
                    + " (" + Elements.children(group.parent, group.containment).size() + ")";
        }
        EObject part = (EObject) node;
        String title = Parts.title(part);
        if (part instanceof Node) {
            String kind = part instanceof PlantUnit unit && unit.getReactor() != null
                    ? Parts.text(unit.getReactor(), "type")
                    : Parts.noun(part.eClass());
            return title.equals(kind) ? title : title + " (" + kind + ")";
        } else if (part instanceof PlantStream && !Parts.name(part).isEmpty()) {
            return title + " (" + Parts.ends(part) + ")";
        }
        return isGrouped(part.eContainmentFeature()) && !title.isEmpty()
                ? title
                : (capitalized(Parts.noun(part.eClass())) + " " + title).strip();
    }

    private static String capitalized(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static boolean isGrouped(EReference containment) {
        return containment != null && containment.isMany() && containment != LeavenPackage.Literals.DESIGN__ORGANISMS;
    }

    @Override
    public Object[] getElements(Object input) {
        return actions.document()
                .root()
                .map(root -> root instanceof Design ? getChildren(root) : new Object[] {root})
                .orElse(new Object[0]);
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Group group) {
            return Elements.children(group.parent, group.containment).toArray();
        } else if (!(node instanceof Design
                || node instanceof Organism
                || node instanceof Operation
                || node instanceof PlantUnit)) {
            return new Object[0];
        }
        EObject part = (EObject) node;
        return part.eClass().getEAllContainments().stream()
                .filter(containment -> part.eIsSet(containment) && !LEFT_OUT.contains(containment.getName()))
                .filter(containment -> containment != LeavenPackage.Literals.PLANT_UNIT__REACTOR)
                .sorted(Comparator.comparing(containment -> !FIRST.contains(containment.getName())))
                .flatMap(containment -> isGrouped(containment)
                        ? Stream.of(new Group(part, containment))
                        : Elements.children(part, containment).stream())
                .toArray();
    }

    @Override
    public Object getParent(Object node) {
        return null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return getChildren(node).length > 0;
    }
}
