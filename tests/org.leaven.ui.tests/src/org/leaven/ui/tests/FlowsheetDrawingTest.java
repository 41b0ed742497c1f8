package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leaven.data.flowsheet.Bounds;
import org.leaven.data.flowsheet.Flowsheet;
import org.leaven.data.flowsheet.FlowsheetDrawing;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.Position;
import org.leaven.data.flowsheet.SvgFlowsheet;
import org.leaven.data.report.RunReport;
import org.leaven.engine.Progress;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Leaven;

/** The drawing of a plant, on the page and in reports. */
class FlowsheetDrawingTest {
    private static ModelFile read(String text) {
        return ModelFile.parse("plant", text, Leaven.ENGINE.catalog());
    }

    private static void assertClean(Flowsheet sheet) {
        FlowsheetDrawing drawing = new FlowsheetDrawing(
                sheet, stream -> List.of("92230 m3/d", "1.733 gN/m3"), Mark.FONT_SIZE, path -> Mark.Ink.PLAIN);
        List<Bounds> boxes = Stream.concat(
                        sheet.boxes().stream(), drawing.labels().stream().map(FlowsheetDrawing.Label::box))
                .toList();
        boxes.forEach(
                box -> assertEquals(1, boxes.stream().filter(box::intersects).count(), box.toString()));
        for (int i = 0; i < sheet.routes().size(); i++) {
            PlantGraph.Edge edge = sheet.graph().edges().get(i);
            List<Bounds> ends =
                    List.of(sheet.boxes().get(edge.from()), sheet.boxes().get(edge.to()));
            for (Bounds piece : sheet.segments(i)) {
                assertEquals(0, piece.width() * piece.height());
                assertTrue(boxes.stream().filter(piece::intersects).allMatch(ends::contains), edge.id());
            }
        }
    }

    @Test
    void theBenchmarkRunsFromLeftToRightAndNothingOverlapsWhereverATankIsMoved() {
        Flowsheet sheet =
                Flowsheet.of(PlantGraph.of((Design) read(Robot.example("bsm1")).root()));
        assertClean(sheet);
        IntStream.range(1, 8)
                .forEach(i -> assertTrue(
                        sheet.boxes().get(i).x() > sheet.boxes().get(i - 1).x()));
        for (int x = 0; x < 1000; x += 130) {
            for (int y = -100; y < 200; y += 70) {
                assertClean(sheet.moved(3, new Position(x, y)));
            }
        }
    }

    @Test
    void aReportDrawsThePlantWithItsFlows() {
        ModelFile file = read(Robot.example("bsm1").replace("duration=\"200 d\"", "duration=\"1 d\""));
        String html = RunReport.of(Leaven.ENGINE, file.root(), Snapshot.of(file), Progress.NONE)
                .toString();
        List.of("tank5", "underflow", "internalRecycle", "92230 m3/d")
                .forEach(text -> assertTrue(html.contains(">" + text + "</text>"), text));
    }

    @Test
    void namesStayText() {
        Design design = (Design) read(Robot.example("seed-train").replace("name=\"flask\"", "name=\"&lt;b>\""))
                .root();
        String svg = SvgFlowsheet.of(
                "<i>",
                new FlowsheetDrawing(
                        Flowsheet.of(PlantGraph.of(design)),
                        stream -> List.of(),
                        Mark.FONT_SIZE,
                        path -> Mark.Ink.PLAIN));
        assertTrue(svg.contains("&lt;b"));
        assertFalse(svg.contains("<b>") || svg.contains("<i>"));
    }
}
