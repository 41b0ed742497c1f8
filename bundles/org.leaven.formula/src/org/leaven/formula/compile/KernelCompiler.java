package org.leaven.formula.compile;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Turns loops into a hidden class. Both ways to compile them do the same arithmetic in the same order. */
public final class KernelCompiler {
    /** The most operations in an assignment, which must fit in one JVM method. */
    static final int LARGEST = 2000;

    /** Code that runs once is cut into methods of about this many instructions; the JVM is slow to optimize longer ones. */
    private static final int LONGEST_PART = 500;

    private static final String BASE = "org/leaven/formula/compile/Kernel";
    private static final String NAME = BASE + "Code";
    private static final List<String> TABLES = List.of("starts", "lists");

    /** Equal code gets the same class, which the JVM may have optimized already. No result depends on this. */
    private static final Cache<ByteBuffer, Class<?>> CLASSES = new Cache<>(1000);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final @Nullable Positions positions;
    private Tape straight = new Tape(Set.of());
    private int parts;

    private KernelCompiler(@Nullable Positions positions) {
        this.positions = positions;
        writer.visit(Opcodes.V21, Opcodes.ACC_FINAL, NAME, null, BASE, new String[0]);
    }

    /**
     * Writes every round out, with its positions as constants. That is the fastest code for a few cells.
     *
     * @throws InputException if an assignment is too large
     */
    public static Kernel unrolled(List<Loop> loops) {
        KernelCompiler compiler = new KernelCompiler(null);
        loops.forEach(compiler::unroll);
        return compiler.finish();
    }

    /**
     * Keeps the loops. The code does not depend on their lengths, nor on where their elements start.
     *
     * @throws InputException if an assignment or a loop is too large
     */
    public static Kernel looped(List<Loop> loops) {
        KernelCompiler compiler = new KernelCompiler(new Positions());
        for (Loop loop : loops) {
            if (loop.rounds() > 1) {
                compiler.roll(loop);
            } else {
                compiler.unroll(loop);
            }
        }
        return compiler.finish();
    }

    private void unroll(Loop loop) {
        for (int i = 0; i < loop.rounds(); i++) {
            int round = i;
            IdentityHashMap<Expr, Integer> done = new IdentityHashMap<>();
            for (Assignment assignment : loop.body()) {
                if (straight.size() > LONGEST_PART) {
                    flush();
                    done.clear();
                }
                straight.add(assignment, element -> new Element(element.array(), element.position(round)), done);
            }
        }
    }

    private void flush() {
        if (!straight.isEmpty()) {
            part(new InstructionSchedule(straight, null), 1);
        }
        straight = new Tape(Set.of());
    }

    private void roll(Loop loop) {
        flush();
        DependenceAnalysis traffic = new DependenceAnalysis(loop);
        Tape tape = new Tape(traffic.overlapping);
        IdentityHashMap<Expr, Integer> done = new IdentityHashMap<>();
        loop.body().forEach(assignment -> tape.add(assignment, element -> element, done));
        part(new InstructionSchedule(tape, traffic), loop.rounds());
    }

    private void part(InstructionSchedule schedule, int rounds) {
        new LoopWriter(
                        writer.visitMethod(Opcodes.ACC_STATIC, "part" + parts++, LoopWriter.DESCRIPTOR, null, null),
                        schedule)
                .write(rounds, positions);
    }

    private Kernel finish() {
        flush();
        writeConstructor();
        writeRun();
        Positions tables = positions instanceof Positions own ? own : new Positions();
        try {
            return (Kernel) CLASSES.get(ByteBuffer.wrap(writer.toByteArray()), KernelCompiler::define)
                    .getConstructor(int[].class, int[].class)
                    .newInstance(tables.starts(), tables.lists());
        } catch (MethodTooLargeException e) {
            throw tooLarge();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A compiled formula cannot be set up", e);
        }
    }

    static InputException tooLarge() {
        return new InputException(
                "A formula, with its definitions written out, needs more than " + LARGEST + " operations.",
                "Simplify it, or split its process into several.");
    }

    private static Class<?> define(ByteBuffer code) {
        try {
            return MethodHandles.lookup().defineHiddenClass(code.array(), true).lookupClass();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("A compiled formula cannot be loaded", e);
        }
    }

    private void writeConstructor() {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "([I[I)V", null, null);
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
        for (String table : TABLES) {
            writer.visitField(Opcodes.ACC_FINAL, table, "[I", null, null);
            method.visitVarInsn(Opcodes.ALOAD, 0);
            method.visitVarInsn(Opcodes.ALOAD, 1 + TABLES.indexOf(table));
            method.visitFieldInsn(Opcodes.PUTFIELD, NAME, table, "[I");
        }
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private void writeRun() {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D)V", null, null);
        for (int part = 0; part < parts; part++) {
            method.visitVarInsn(Opcodes.ALOAD, 1);
            for (String table : TABLES) {
                method.visitVarInsn(Opcodes.ALOAD, 0);
                method.visitFieldInsn(Opcodes.GETFIELD, NAME, table, "[I");
            }
            method.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "part" + part, LoopWriter.DESCRIPTOR, false);
        }
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }
}
