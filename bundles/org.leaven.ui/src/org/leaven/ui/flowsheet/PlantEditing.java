package org.leaven.ui.flowsheet;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.flowsheet.Bounds;
import org.leaven.data.flowsheet.Flowsheet;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.Position;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Node;
import org.leaven.model.PlantStream;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Document;
import org.leaven.ui.refactor.PartActions;

/** The selection on a flowsheet, and the changes that are made there. Each is one step to undo. */
public final class PlantEditing {
    private final PartActions parts;
    private final Document document;
    private final Runnable selected;
    private Optional<EObject> selection = Optional.empty();

    /** @param selected runs when the selection has changed */
    public PlantEditing(PartActions parts, Runnable selected) {
        this.parts = parts;
        this.selected = selected;
        document = parts.document();
    }

    PartActions parts() {
        return parts;
    }

    /** A part or a stream, as long as the design has it. */
    public Optional<EObject> selection() {
        return selection.filter(part -> document.root().equals(Optional.ofNullable(part.eContainer())));
    }

    /** The empty text if nothing is selected. */
    public String selectedPath() {
        return selection().map(Elements::path).orElse("");
    }

    /** Selects the part or stream that a path leads into, or else nothing. */
    public void select(String path) {
        document.complete();
        document.endBurst();
        selection = document.root()
                .flatMap(root -> Elements.find(root, path.substring(0, path.indexOf(']') + 1)))
                .filter(part -> part instanceof Node || part instanceof PlantStream);
        selected.run();
    }

    /** Adds a part, which is laid out automatically. */
    void add(NewPart kind) {
        add(kind, (node, edits) -> {});
    }

    /** Adds a part with its middle at a point. */
    void add(NewPart kind, Flowsheet sheet, Position middle) {
        add(kind, (node, edits) -> {
            pin(sheet, edits);
            Bounds size = kind.symbol().size(Parts.name(node));
            Position corner = Position.snapped(middle.x() - size.width() / 2.0, middle.y() - size.height() / 2.0);
            place(node, sheet.freeCorner(size.at(corner), -1), edits);
        });
    }

    private void add(NewPart kind, BiConsumer<Node, Edits> placing) {
        document.complete();
        document.design()
                .ifPresent(design -> Leaven.attempt("Add " + kind.label(), () -> {
                    Node node = kind.create(design);
                    document.edit("Add " + kind.label(), edits -> {
                        placing.accept(node, edits);
                        edits.add(design, node);
                    });
                    select(Elements.path(node));
                }));
    }

    void join(String outlet, String part) {
        document.design().ifPresent(design -> {
            PlantStream stream = stream(outlet, part);
            String id = ConnectionSpec.defaultName(outlet, part);
            if (PlantGraph.of(design).edges().stream()
                    .anyMatch(edge -> edge.id().equals(id))) {
                stream.setName(NewPart.unusedName(design, "stream"));
            }
            document.edit("Join " + outlet + " to " + part, edits -> edits.add(design, stream));
            select(Elements.path(stream));
        });
    }

    static PlantStream stream(String from, String to) {
        PlantStream stream = LeavenFactory.eINSTANCE.createPlantStream();
        stream.setFrom(from);
        stream.setTo(to);
        return stream;
    }

    /** @param key moves in a row with the same one are one step */
    void move(Object key, Flowsheet sheet, int vertex, Position corner) {
        document.design()
                .map(design -> design.getNodes().get(vertex))
                .ifPresent(node -> document.type(key, "Move " + Parts.name(node), edits -> {
                    pin(sheet, edits);
                    place(node, sheet.freeCorner(sheet.boxes().get(vertex).at(corner), vertex), edits);
                }));
    }

    /** Once one part is placed by hand, the others must not jump whenever a stream is added. */
    private void pin(Flowsheet sheet, Edits edits) {
        List<Node> nodes = document.design().orElseThrow().getNodes();
        IntStream.range(0, Math.min(nodes.size(), sheet.boxes().size()))
                .forEach(i -> place(nodes.get(i), sheet.boxes().get(i).corner(), edits));
    }

    private static void place(Node node, Position corner, Edits edits) {
        edits.set(node, "x", String.valueOf(corner.x()));
        edits.set(node, "y", String.valueOf(corner.y()));
    }

    /** Forgets all positions. */
    public void layOut() {
        document.design()
                .ifPresent(design -> document.edit(
                        "Lay out",
                        edits -> design.getNodes().forEach(node -> {
                            edits.set(node, "x", null);
                            edits.set(node, "y", null);
                        })));
    }

    /** A part takes its streams with it. */
    public void removeSelection() {
        selection().ifPresent(part -> parts.remove(List.of(part)));
    }
}
