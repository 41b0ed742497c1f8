package org.leaven.data.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.plot.Palette;

/** The names of a panel's curves and bands, flowed over as many rows as they need. */
final class Legend {
    private static final double SWATCH = 18;
    private static final double GAP = 12;
    private static final int MOST_ROWS = 4;

    private final Surface surface;
    private final List<Entry> entries = new ArrayList<>();
    private final double width;
    private String heading = "";

    /** @param curves those that it stands for; none for a band */
    private record Entry(String label, List<Curve> curves, int rgb) {}

    /** @param brief whether a curve and its measurements share an entry */
    Legend(LinePlot panel, Surface surface, double width, boolean brief) {
        this.surface = surface;
        this.width = width;
        for (Curve curve : panel.all()) {
            Optional<Entry> line = entries.stream()
                    .filter(one -> one.curves.getFirst().colour() == curve.colour())
                    .filter(one -> one.curves.stream()
                                    .anyMatch(other -> other.label().equals(curve.label()))
                            || brief
                                    && curve.label()
                                            .equals(one.curves.getFirst().label() + ", measured"))
                    .findFirst();
            if (line.isPresent()) {
                line.get().curves.add(curve);
            } else if (!curve.label().isEmpty()) {
                String side = panel.second().contains(curve) ? " (right)" : "";
                entries.add(new Entry(curve.label() + side, new ArrayList<>(List.of(curve)), curve.rgb()));
            }
        }
        panel.bands().stream()
                .filter(band -> !band.label().isEmpty())
                .forEach(band -> entries.add(new Entry(band.label(), List.of(), Palette.curve(band.colour()))));
    }

    /** Makes it the legend of a panel whose curves are named alike in all panels: it ends in the panel's quantity. */
    Legend headed(String quantity, boolean withCurves) {
        if (!withCurves) {
            entries.clear();
        }
        heading = quantity;
        return this;
    }

    /** Whether it only repeats the panel above, as that of residuals does. */
    boolean isOfResiduals() {
        return entries.size() > 1 && entries.stream().allMatch(entry -> entry.label.endsWith(", residual"));
    }

    int size() {
        return entries.size();
    }

    double height() {
        return surface.lineHeight() * Math.max(1, rows().size() + (heading.isEmpty() ? 0 : 1));
    }

    private double widthOf(Entry entry) {
        return SWATCH + 4 + surface.widthOf(entry.label);
    }

    private List<List<Entry>> rows() {
        List<List<Entry>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            if (used + widthOf(entry) > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.getLast().add(entry);
            used += widthOf(entry) + GAP;
        }
        if (rows.size() > MOST_ROWS) {
            List<List<Entry>> rest = rows.subList(MOST_ROWS - 1, rows.size());
            int more = rest.stream().mapToInt(List::size).sum();
            rest.clear();
            rows.add(List.of(new Entry("and " + more + " more", List.of(), -1)));
        }
        return rows;
    }

    void paint(double left, double top) {
        double y = top + surface.lineHeight() / 2;
        for (List<Entry> row : rows()) {
            double x = left;
            for (Entry entry : row) {
                swatch(entry, x, y);
                surface.text(x + SWATCH + 4, y, Surface.Anchor.START, surface.fitted(entry.label, width - SWATCH - 4));
                x += widthOf(entry) + GAP;
            }
            y += surface.lineHeight();
        }
        if (!heading.isEmpty()) {
            surface.text(left, y, Surface.Anchor.START, surface.fitted(heading, width));
        }
    }

    private void swatch(Entry entry, double x, double y) {
        if (entry.curves.isEmpty() && entry.rgb >= 0) {
            surface.shade(
                    new double[] {x, x + SWATCH, x + SWATCH, x}, new double[] {y - 5, y - 5, y + 5, y + 5}, entry.rgb);
        }
        for (Curve curve : entry.curves) {
            double[] ends =
                    curve.style() == Curve.Style.MARKERS ? new double[] {x + SWATCH / 2} : new double[] {x, x + SWATCH};
            surface.trace(ends, new double[] {y, y}, curve.style(), entry.rgb);
        }
    }
}
