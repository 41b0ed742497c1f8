package org.leaven.numerics;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.numerics.sparse.LuKernels;

/**
 * Which entries of a square matrix can differ from zero; the diagonal always can. Entries are numbered row by row.
 * Bands, blocks, loops and borders are all just patterns: {@link SparseLu} finds an order that suits each.
 */
public final class Sparsity {
    private final int[] rowStart;
    private final int[] columns;
    private final int hash;
    private volatile @Nullable LuKernels kernels;

    /** Collects the entries of a pattern, in any order and with repeats. */
    public static final class Builder {
        private final int size;
        private final LongStream.Builder entries = LongStream.builder();

        public Builder(int size) {
            this.size = size;
            for (int i = 0; i < size; i++) {
                add(i, i);
            }
        }

        public Builder add(int row, int column) {
            entries.add((long) Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size));
            return this;
        }

        public Sparsity build() {
            long[] sorted = entries.build().sorted().toArray();
            int[] rowStart = new int[size + 1];
            int[] columns = new int[sorted.length];
            int count = 0;
            for (int k = 0; k < sorted.length; k++) {
                if (k == 0 || sorted[k] != sorted[k - 1]) {
                    columns[count++] = (int) (sorted[k] % size);
                    rowStart[(int) (sorted[k] / size) + 1] = count;
                }
            }
            return new Sparsity(rowStart, Arrays.copyOf(columns, count));
        }
    }

    private Sparsity(int[] rowStart, int[] columns) {
        this.rowStart = rowStart;
        this.columns = columns;
        hash = Arrays.hashCode(columns);
    }

    /** The full matrix, in which entry (i, j) has the number {@code i * size + j}. */
    public static Sparsity dense(int size) {
        Builder builder = new Builder(size);
        for (int k = 0; k < size * size; k++) {
            builder.add(k / size, k % size);
        }
        return builder.build();
    }

    /** The number of rows. */
    public int size() {
        return rowStart.length - 1;
    }

    /** The number of entries. */
    public int entries() {
        return columns.length;
    }

    /** The number of an entry; negative if it is not in the pattern. */
    public int entry(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    /** The columns of a row's entries, ascending. */
    public int[] row(int row) {
        return Arrays.copyOfRange(columns, rowStart[row], rowStart[row + 1]);
    }

    /** The analysis is done once, so runs that share a pattern share its cost. */
    LuKernels kernels() {
        LuKernels known = kernels;
        if (known == null) {
            known = new LuKernels(size(), this::row);
            kernels = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sparsity that
                && Arrays.equals(rowStart, that.rowStart)
                && Arrays.equals(columns, that.columns);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
