package org.leaven.ui.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.part.ViewPart;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.ActiveEditor;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.editor.DesignEditor;

/** The equations of the design in the active editor. They follow each valid change. */
@NonNullByDefault({})
public final class EquationsView extends ViewPart {
    public static final String ID = "org.leaven.ui.equations";

    private static final int DELAY_MILLIS = 250;
    private static final int INDENT = 24;

    private final Runnable update = this::update;
    private final Set<Validator> followed = Collections.newSetFromMap(new WeakHashMap<>());
    private final List<Placed> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private Canvas canvas;
    private ResourceManager fonts;
    private List<EquationList.Line> lines = List.of();

    private record Placed(Box box, int x, int y, boolean muted) {}

    @Override
    public void createPartControl(Composite parent) {
        scroller = Widgets.plain(new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL));
        canvas = Widgets.plain(new Canvas(scroller, SWT.DOUBLE_BUFFERED));
        fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(INDENT);
        scroller.addListener(SWT.Resize, event -> later());
        parent.addListener(SWT.Show, event -> later());
        canvas.addListener(SWT.Paint, this::paint);
        MenuManager menu = new MenuManager();
        menu.add(Leaven.action("Copy as Text", this::copy));
        canvas.setMenu(menu.createContextMenu(canvas));
        IPartListener2 listener = ActiveEditor.follow(getSite().getPage(), this::later);
        canvas.addDisposeListener(event -> getSite().getPage().removePartListener(listener));
        later();
    }

    /** What it shows. */
    public List<EquationList.Line> lines() {
        return lines;
    }

    private void later() {
        if (!canvas.isDisposed()) {
            canvas.getDisplay().timerExec(DELAY_MILLIS, update);
        }
    }

    private void update() {
        if (canvas.isDisposed() || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        Optional<Validator> validator = DesignEditor.active().map(DesignEditor::validator);
        validator.filter(followed::add).ifPresent(one -> one.onChange(this::later));
        lines = validator
                .flatMap(one -> one.lastSnapshot().map(design -> linesOf(design, one.analysis())))
                .orElse(List.of(new EquationList.Note(
                        "The equations of a design appear here once it is open and has no problems.")));
        GC gc = new GC(canvas);
        layOut(new Typesetter(gc, fonts), Math.max(10 * INDENT, scroller.getClientArea().width - 2 * Widgets.GAP));
        gc.dispose();
        canvas.redraw();
    }

    private static List<EquationList.Line> linesOf(Snapshot design, Analysis analysis) {
        List<EquationList.Line> all = new ArrayList<>(EquationList.of(design, analysis.outline()));
        if (analysis.snapshot().isEmpty()) {
            all.addFirst(new EquationList.Note("Stale: the design has problems. These are its equations from before."));
        } else if (design.organisms().stream()
                .allMatch(organism -> organism.processes().isEmpty())) {
            all.addFirst(new EquationList.Note("There is no process yet. Add one on the Organisms page."));
        }
        return all;
    }

    private void layOut(Typesetter setter, int width) {
        rows.clear();
        int y = 0;
        for (EquationList.Line line : lines) {
            List<Box> pieces = switch (line) {
                case EquationList.Heading heading -> words(setter, heading.text(), SWT.BOLD);
                case EquationList.Note note -> words(setter, note.text(), SWT.NORMAL);
                case EquationList.Equation equation -> setter.equation(equation.left(), equation.right());
            };
            y += line instanceof EquationList.Heading ? 2 * Widgets.GAP : Widgets.GAP;
            int start = 0;
            int x = Widgets.GAP;
            while (start < pieces.size()) {
                int end = start + 1;
                int right = x + pieces.get(start).width();
                while (end < pieces.size() && right + pieces.get(end).width() <= width) {
                    right += pieces.get(end++).width();
                }
                Box row = Box.row(pieces.subList(start, end));
                rows.add(new Placed(row, x, y + row.above(), line instanceof EquationList.Note));
                y += row.height() + 2;
                start = end;
                x = Widgets.GAP + (line instanceof EquationList.Equation ? INDENT : 0);
            }
        }
        scroller.setMinSize(
                rows.stream().mapToInt(row -> row.x + row.box.width()).max().orElse(0), y + Widgets.GAP);
    }

    private static List<Box> words(Typesetter setter, String text, int style) {
        return Arrays.stream(text.split("(?<= )"))
                .map(word -> setter.text(word, style, false))
                .toList();
    }

    private void paint(Event event) {
        event.gc.setAntialias(SWT.ON);
        int top = scroller.getOrigin().y;
        for (Placed row : rows) {
            if (row.y + row.box.below() >= top && row.y - row.box.above() <= top + scroller.getSize().y) {
                event.gc.setForeground(row.muted ? Theme.muted() : Theme.ink());
                row.box.painter().paint(event.gc, row.x, row.y);
            }
        }
    }

    private void copy() {
        String text = lines.stream()
                .map(line -> switch (line) {
                    case EquationList.Heading heading -> "\n" + heading.text();
                    case EquationList.Note note -> note.text();
                    case EquationList.Equation equation -> equation.left() + " = " + equation.right();
                })
                .collect(Collectors.joining("\n"));
        Widgets.copy(text, TextTransfer.getInstance());
    }

    @Override
    public void setFocus() {
        canvas.forceFocus();
    }
}
