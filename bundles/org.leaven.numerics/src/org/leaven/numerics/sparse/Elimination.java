package org.leaven.numerics.sparse;

import java.util.Arrays;

/**
 * The pattern of the factors of shift I - J, by rows in the order of their pivots. A row has its entries in earlier
 * components, then those of L, the pivot and those of U. The factors hold the inverse of each pivot, and beside it minus
 * the entries over that pivot, so that a solution only multiplies and adds.
 */
final class Elimination {
    /** The row and column of the matrix that is pivot k. */
    final int[] order;

    /** The first pivot of each component, and then the size. */
    final int[] blocks;

    final int[] rowStart;
    final int[] lower;
    final int[] diagonal;

    /** The column of each entry of the factors, as a pivot. */
    final int[] columns;

    /** The entry of J that each starts from; negative for fill-in. */
    final int[] sources;

    /** @param rows the columns of each row's entries, ascending; entries are numbered row by row */
    Elimination(int[][] rows) {
        int size = rows.length;
        int[] firstEntry = new int[size + 1];
        for (int row = 0; row < size; row++) {
            firstEntry[row + 1] = firstEntry[row] + rows[row].length;
        }
        int[] component = StrongComponents.of(rows);
        PivotOrder pivots = new PivotOrder(rows, component);
        order = pivots.order;
        int[] rank = new int[size];
        rowStart = new int[size + 1];
        blocks = new int[size == 0 ? 1 : component[order[size - 1]] + 2];
        for (int k = 0; k < size; k++) {
            rank[order[k]] = k;
            rowStart[k + 1] = rowStart[k] + pivots.filled.get(order[k]).size();
            blocks[component[order[k]] + 1] = k + 1;
        }
        lower = new int[size];
        diagonal = new int[size];
        columns = new int[rowStart[size]];
        sources = new int[columns.length];
        for (int k = 0; k < size; k++) {
            int entry = rowStart[k];
            for (int column : pivots.filled.get(order[k])) {
                columns[entry++] = rank[column];
            }
            Arrays.sort(columns, rowStart[k], entry);
            diagonal[k] = entry(k, k);
            int first = entry(k, blocks[component[order[k]]]);
            lower[k] = first < 0 ? -first - 1 : first;
            for (entry = rowStart[k]; entry < rowStart[k + 1]; entry++) {
                int inRow = Arrays.binarySearch(rows[order[k]], order[columns[entry]]);
                sources[entry] = inRow < 0 ? -1 : firstEntry[order[k]] + inRow;
            }
        }
    }

    int entry(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }
}
