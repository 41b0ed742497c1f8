package org.leaven.ui.form;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;

/** Turns cells as spreadsheets and papers write them into what would be typed. */
final class PastedCells {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[\\d.,]*\\d[.,]?(?:[eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+\u2212]?\\d+,\\d+(?:[eE][-+]?\\d+)?(?: .*)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2},\\d{3}(?: .*)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+\u2212]?\\d*\\.\\d+(?:[eE][-+]?\\d+)?(?: .*)?");
    private static final Pattern DASH = Pattern.compile("[(\\[]?[-\u2013\u2014\u2212][)\\]]?");

    private final Set<String> notes;

    /** Whether some number can only have a decimal comma, and none has a point. */
    private final boolean decimalCommas;

    PastedCells(List<List<String>> block, Set<String> notes) {
        this.notes = notes;
        List<String> cells = block.stream().flatMap(List::stream).toList();
        decimalCommas = cells.stream()
                        .anyMatch(WITH_COMMA
                                .asMatchPredicate()
                                .and(THOUSANDS.asMatchPredicate().negate()))
                && cells.stream().noneMatch(WITH_POINT.asMatchPredicate());
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Without any brackets; empty for a dash. */
    static String unit(String cell) {
        return DASH.matcher(cell).matches() ? "" : cell.replaceFirst("^\\[(.*)]$|^\\(([^()]*)\\)$", "$1$2");
    }

    /** Whether a cell holds a unit, or says that there is none. */
    static boolean isUnit(String cell) {
        try {
            Unit.parse(unit(cell));
            return !isNumber(cell);
        } catch (InputException e) {
            return false;
        }
    }

    /** @param unit of a number that has none; may be empty */
    String typed(Field field, String cell, String unit) {
        if (DASH.matcher(cell).matches() || Headings.isSpecies(field.column()) && cell.matches("0([.,]0*)?")) {
            return "";
        } else if (field.declaration().kind() == Declaration.Kind.UNIT) {
            return unit(cell);
        }
        boolean numeric = field.isFormula()
                || field.declaration().kind() == Declaration.Kind.QUANTITY
                || field.declaration().id().equals("value");
        String text = field.isFormula()
                ? cell.replaceFirst("^=", "")
                        .replaceAll("[\u00d7\u00b7\u22c5]", "*")
                        .replace('\u2013', '-')
                : cell;
        if (numeric && decimalCommas && WITH_COMMA.matcher(text).matches()) {
            notes.add("Commas were read as decimal marks.");
            text = text.replaceFirst(",", ".");
        }
        // A value that is no number keeps its unit for when it is corrected.
        boolean bare = isNumber(text) || !field.isFormula() && !text.isEmpty() && !isQuantity(text);
        return !numeric || unit.isEmpty() || !bare ? text : text + (field.isFormula() ? " [" + unit + "]" : " " + unit);
    }

    private static boolean isQuantity(String text) {
        try {
            Quantity.parse(text);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
