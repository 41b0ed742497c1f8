package org.leaven.ui.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;

/** The manual in a window of its own, with its contents and a search. It opens at what the user is working on. */
@NonNullByDefault({})
public final class Manual extends Window {
    /** By the title of an editor's page, or the id of a part. */
    private static final Map<String, String> TOPICS = Map.ofEntries(
            Map.entry("Organisms", "editing.md#species-parameters-and-processes"),
            Map.entry("Support", "reactors/gel-bead.md"),
            Map.entry("Operation", "design-files.md#operation"),
            Map.entry("Streams", "streams.md"),
            Map.entry("Flowsheet", "plants.md"),
            Map.entry("Experiments", "lab-data.md#experiments"),
            Map.entry("Studies", "studies.md"),
            Map.entry("Source", "design-files.md"),
            Map.entry("org.leaven.ui.results", "results.md"),
            Map.entry("org.leaven.ui.equations", "editing.md#equations"),
            Map.entry(IPageLayout.ID_OUTLINE, "editing.md#names"),
            Map.entry("org.leaven.ui.designs", "workspace.md"),
            Map.entry("org.leaven.ui.problems", "workspace.md#problems"),
            Map.entry(Editors.COMPARISON, "workspace.md#comparisons"));

    private final List<ManualPage> pages;
    private Text search;
    private Tree topics;
    private PageViewer viewer;

    private Manual(List<ManualPage> pages) {
        super(Leaven.shell());
        this.pages = pages;
        setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
    }

    /** Opens the window, or brings it to the front. */
    public static void show() {
        search("");
    }

    /** As {@link #show}, with words to look for. */
    public static void search(String words) {
        String address = topic();
        Leaven.attempt("Manual", () -> {
            Optional<Manual> present = Arrays.stream(Leaven.shell().getShells())
                    .map(Shell::getData)
                    .filter(Manual.class::isInstance)
                    .map(Manual.class::cast)
                    .findFirst();
            Manual manual = present.isPresent() ? present.get() : new Manual(ManualPage.all());
            manual.open();
            manual.search.setText(words);
            manual.go(address);
        });
    }

    private static String topic() {
        IWorkbenchPart part = Leaven.page().getActivePart();
        if (!(part instanceof DesignEditor editor)) {
            return part == null ? "" : TOPICS.getOrDefault(part.getSite().getId(), "");
        }
        return TOPICS.getOrDefault(
                editor.pageTitle(),
                editor.document()
                        .design()
                        .map(design -> design.getReactor() == null
                                ? "plants.md"
                                : "reactors/" + design.getReactor().getType() + ".md")
                        .orElse(""));
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = Leaven.shell().getMonitor().getClientArea();
        return new Point(Math.min(1100, screen.width * 4 / 5), screen.height * 9 / 10);
    }

    @Override
    protected Control createContents(Composite parent) {
        getShell().setText("Leaven Manual");
        parent.setLayout(new FillLayout());
        SashForm sash = Widgets.plain(new SashForm(parent, SWT.HORIZONTAL));
        Composite side = Widgets.sheet(sash);
        search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search the manual");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        topics = Widgets.plain(new Tree(side, SWT.SINGLE));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(topics);
        viewer = new PageViewer(sash, this::go);
        sash.setWeights(28, 72);
        search.addListener(SWT.Modify, event -> list());
        search.addListener(
                SWT.DefaultSelection,
                event -> Arrays.stream(topics.getItems())
                        .findFirst()
                        .filter(item -> item.getData() != null)
                        .ifPresent(item -> go((String) item.getData())));
        topics.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof String address) {
                display(address);
            }
        });
        list();
        return sash;
    }

    private List<String> words() {
        return Arrays.stream(search.getText().toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The contents, or the sections that have every word: those with one in their heading first, then by how often. */
    private void list() {
        topics.removeAll();
        List<String> words = words();
        if (words.isEmpty()) {
            for (ManualPage page : pages) {
                TreeItem item = label(new TreeItem(topics, SWT.NONE), page.title(), page.path());
                page.sections().stream()
                        .skip(1)
                        .forEach(section -> label(new TreeItem(item, SWT.NONE), section.title(), section.address()));
            }
            return;
        }
        pages.stream()
                .flatMap(page -> page.sections().stream())
                .filter(section -> words.stream().allMatch(section.text()::contains))
                .sorted(Comparator.comparing((ManualPage.Section section) ->
                                words.stream().noneMatch(section.title().toLowerCase(Locale.ROOT)::contains))
                        .thenComparing(section -> -section.text().split(Pattern.quote(words.getFirst()), -1).length))
                .forEach(section -> label(
                        new TreeItem(topics, SWT.NONE),
                        section.title() + " (" + page(section.path()).title() + ")",
                        section.address()));
        if (topics.getItemCount() == 0) {
            label(new TreeItem(topics, SWT.NONE), "No section has all these words.", null);
        }
    }

    private static TreeItem label(TreeItem item, String text, String address) {
        item.setText(text);
        item.setData(address);
        return item;
    }

    /** The tutorial stands in for a page that there is not, such as that of another bundle's reactor. */
    private ManualPage page(String address) {
        return pages.stream()
                .filter(page -> page.path().equals(address.replaceFirst("#.*", "")))
                .findFirst()
                .orElse(pages.getFirst());
    }

    private void display(String address) {
        viewer.show(page(address), address.replaceFirst("^[^#]*#?", ""), words());
    }

    private void go(String address) {
        display(address);
        Stream.of(address, page(address).path())
                .flatMap(wanted -> Arrays.stream(topics.getItems())
                        .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                        .filter(item -> wanted.equals(item.getData())))
                .findFirst()
                .ifPresent(topics::setSelection);
    }
}
