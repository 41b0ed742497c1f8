package org.leaven.data.report;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.Table;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/**
 * Findings as compressed bytes with a checksum, for keeping them between sessions. All that people see is kept, and the
 * proposals; the data for programs are not.
 */
public final class FindingsFormat {
    private static final int VERSION = 1;

    private FindingsFormat() {}

    public static byte[] write(Findings findings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(VERSION);
            write(out, findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** @throws IOException if the bytes are damaged, or were written in another form */
    public static Findings read(byte[] bytes) throws IOException {
        try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            if (in.readInt() != VERSION) {
                throw new IOException("It was kept by another release.");
            }
            return (Findings) read(in);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("It was kept in another form.", e);
        }
    }

    /** The only records that are written, by their place in this list. */
    private static List<Class<?>> records() {
        return List.of(
                Findings.class,
                Table.class,
                Proposal.class,
                Proposal.Step.class,
                LinePlot.class,
                Curve.class,
                Band.class,
                EventMark.class,
                HeatMap.class,
                BarPlot.class,
                BarPlot.Bar.class);
    }

    private static void write(DataOutputStream out, Object value) throws IOException {
        switch (value) {
            case Double number -> tagged(out, 'd').writeDouble(number);
            case Integer number -> tagged(out, 'i').writeInt(number);
            case Boolean flag -> tagged(out, 'b').writeBoolean(flag);
            case Curve.Style style -> tagged(out, 's').writeUTF(style.name());
            case Map<?, ?> data -> tagged(out, 'm');
            case Quantity quantity -> {
                tagged(out, 'q').writeDouble(quantity.si());
                out.writeUTF(quantity.unit().symbol());
                out.writeBoolean(quantity.unit().isTemperatureDifference());
            }
            case double[] numbers -> {
                tagged(out, 'a').writeInt(numbers.length);
                for (double number : numbers) {
                    out.writeDouble(number);
                }
            }
            case List<?> items -> {
                tagged(out, 'l').writeInt(items.size());
                for (Object item : items) {
                    write(out, Objects.requireNonNullElse(item, ""));
                }
            }
            case Record record
            when records().contains(record.getClass()) -> {
                tagged(out, 'r').writeByte(records().indexOf(record.getClass()));
                write(out, components(record));
            }
            default -> {
                byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
                tagged(out, 't').writeInt(text.length);
                out.write(text);
            }
        }
    }

    private static DataOutputStream tagged(DataOutputStream out, char tag) throws IOException {
        out.writeByte(tag);
        return out;
    }

    private static List<Object> components(Record record) {
        List<Object> values = new ArrayList<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                values.add(component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return values;
    }

    private static Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
        return switch (in.readByte()) {
            case 'd' -> Double.valueOf(in.readDouble());
            case 'i' -> Integer.valueOf(in.readInt());
            case 'b' -> Boolean.valueOf(in.readBoolean());
            case 's' -> Curve.Style.valueOf(in.readUTF());
            case 'm' -> Map.of();
            case 't' -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            case 'q' -> {
                double si = in.readDouble();
                String symbol = in.readUTF();
                Unit unit = symbol.isEmpty() ? Unit.NONE : Unit.parse(symbol);
                yield new Quantity(si, in.readBoolean() ? unit.asDifference() : unit);
            }
            case 'a' -> {
                DoubleBuffer buffer = ByteBuffer.wrap(in.readNBytes(Double.BYTES * in.readInt()))
                        .asDoubleBuffer();
                double[] numbers = new double[buffer.remaining()];
                buffer.get(numbers);
                yield numbers;
            }
            case 'l' -> {
                List<Object> items = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    items.add(read(in));
                }
                yield List.copyOf(items);
            }
            case 'r' -> {
                Class<?> type = records().get(in.readByte());
                yield type.getConstructor(Arrays.stream(type.getRecordComponents())
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new))
                        .newInstance(((List<?>) read(in)).toArray());
            }
            default -> throw new IOException("It was kept in another form.");
        };
    }
}
