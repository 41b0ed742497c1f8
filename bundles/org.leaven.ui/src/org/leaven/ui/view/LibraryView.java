package org.leaven.ui.view;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.part.ViewPart;
import org.leaven.engine.LibraryEntry;
import org.leaven.ui.ActiveEditor;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.library.LibraryIndex;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileTracker;

/** The library, searchable. An organism or a support goes into the open design; an example opens. */
@NonNullByDefault({})
public final class LibraryView extends ViewPart {
    public static final String ID = "org.leaven.ui.library";

    private final Map<String, String> descriptions = new HashMap<>();
    private Text search;
    private Tree tree;
    private Button use;

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Widgets.sheet(parent);
        search = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(search);
        search.addModifyListener(event -> fill());
        tree = Widgets.plain(new Tree(body, SWT.SINGLE));
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(tree);
        tree.addListener(SWT.Selection, event -> select());
        tree.addListener(SWT.DefaultSelection, event -> use());
        tree.addListener(SWT.MouseHover, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            tree.setToolTipText(
                    item != null && item.getData() instanceof LibraryIndex.Item one
                            ? Widgets.literal(one.label() + ". " + about(one))
                            : null);
        });
        use = Widgets.button(body, "", this::use);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(use);
        FileTracker.onFilesChanged(body, this::fill);
        IPartListener2 listener = ActiveEditor.follow(getSite().getPage(), this::select);
        body.addDisposeListener(event -> getSite().getPage().removePartListener(listener));
        fill();
    }

    private String about(LibraryIndex.Item item) {
        return descriptions.computeIfAbsent(item.label(), label -> item.about());
    }

    private void fill() {
        tree.removeAll();
        List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+"));
        for (LibraryEntry.Kind kind :
                List.of(LibraryEntry.Kind.ORGANISM, LibraryEntry.Kind.SUPPORT, LibraryEntry.Kind.EXAMPLE)) {
            TreeItem group = new TreeItem(tree, SWT.NONE);
            for (LibraryIndex.Item item : LibraryIndex.items(kind)) {
                if (search.getText().isBlank()
                        || words.stream()
                                .allMatch((item.label() + " " + about(item)).toLowerCase(Locale.ROOT)::contains)) {
                    TreeItem row = new TreeItem(group, SWT.NONE);
                    row.setText(item.label());
                    row.setData(item);
                }
            }
            group.setText(kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT) + "s ("
                    + group.getItemCount() + ")");
            group.setExpanded(!search.getText().isBlank());
        }
        select();
    }

    private Optional<LibraryIndex.Item> selected() {
        return Arrays.stream(tree.getSelection())
                .map(TreeItem::getData)
                .filter(LibraryIndex.Item.class::isInstance)
                .map(LibraryIndex.Item.class::cast)
                .findFirst();
    }

    private void select() {
        if (!tree.isDisposed()) {
            boolean example = selected()
                    .filter(item -> item.kind() == LibraryEntry.Kind.EXAMPLE)
                    .isPresent();
            use.setText(example ? "Open Example" : "Add to Design");
            use.setEnabled(
                    example || selected().isPresent() && DesignEditor.active().isPresent());
        }
    }

    private void use() {
        selected().ifPresent(item -> {
            if (item.kind() == LibraryEntry.Kind.EXAMPLE) {
                item.entry().ifPresent(Editors::openExample);
            } else {
                DesignEditor.active()
                        .ifPresent(editor -> Leaven.attempt("Library", () -> item.addTo(editor.document())));
            }
        });
    }

    @Override
    public void setFocus() {
        search.setFocus();
    }
}
