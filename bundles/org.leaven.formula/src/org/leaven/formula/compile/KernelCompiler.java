package org.leaven.formula.compile;

import java.lang.invoke.MethodHandles;
import org.leaven.formula.Arithmetic;
import org.leaven.formula.InputException;
import org.leaven.formula.Operator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a tape into a hidden class, which the JVM unloads when its kernel is no longer used. Whatever does not
 * depend on the cell is computed once, before the loop.
 */
public final class KernelCompiler {
    /** The most instructions and outputs, together, that are sure to fit in one JVM method. */
    public static final int LARGEST = 2000;

    private static final int STATE = 1;
    private static final int PARAMETERS = 2;
    private static final int INDEX = 3;
    private static final int CELLS = 4;
    private static final int OUT = 5;
    private static final int RECORD = 6;
    private static final int FIRST_VALUE = 7;

    private final Tape.Code code;
    private final MethodVisitor method;
    private final boolean[] perCell;

    private KernelCompiler(Tape.Code code, MethodVisitor method) {
        this.code = code;
        this.method = method;
        perCell = new boolean[code.instructions().size()];
        for (int i = 0; i < perCell.length; i++) {
            perCell[i] = switch (code.instructions().get(i)) {
                case Tape.Load load -> load.binding().isPerCell();
                case Tape.Literal literal -> false;
                case Tape.Apply apply -> apply.arguments().stream().anyMatch(argument -> perCell[argument]);
            };
        }
    }

    public static boolean fits(Tape.Code code) {
        return code.instructions().size() + code.outputs().size() <= LARGEST;
    }

    /** @throws InputException if the code does not {@link #fits fit} */
    public static Kernel compile(Tape.Code code) {
        if (!fits(code)) {
            throw new InputException(
                    "A formula, with its definitions written out, needs more than " + LARGEST + " operations.",
                    "Simplify it, or split its process into several.");
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String kernel = Type.getInternalName(Kernel.class);
        String object = Type.getInternalName(Object.class);
        writer.visit(Opcodes.V21, Opcodes.ACC_FINAL, kernel + "Code", null, object, new String[] {kernel});
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new KernelCompiler(code, writer.visitMethod(Opcodes.ACC_PUBLIC, "add", "([D[D[II[D)V", null, null)).body();
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (Kernel) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A compiled formula cannot be loaded", e);
        }
    }

    private void body() {
        method.visitInsn(Opcodes.ICONST_0);
        method.visitVarInsn(Opcodes.ISTORE, RECORD);
        method.visitIincInsn(RECORD, values(false));
        Label loop = new Label();
        Label end = new Label();
        method.visitLabel(loop);
        method.visitVarInsn(Opcodes.ILOAD, CELLS);
        method.visitJumpInsn(Opcodes.IFLE, end);
        int offset = values(true);
        for (int output : code.outputs()) {
            element(OUT, offset++);
            method.visitInsn(Opcodes.DUP2);
            method.visitInsn(Opcodes.DALOAD);
            method.visitVarInsn(Opcodes.DLOAD, local(output));
            method.visitInsn(Opcodes.DADD);
            method.visitInsn(Opcodes.DASTORE);
        }
        method.visitIincInsn(RECORD, offset);
        method.visitIincInsn(CELLS, -1);
        method.visitJumpInsn(Opcodes.GOTO, loop);
        method.visitLabel(end);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    /** Emits the uniform or the per-cell instructions, and returns how many inputs they read. */
    private int values(boolean inLoop) {
        int inputs = 0;
        for (int i = 0; i < perCell.length; i++) {
            if (perCell[i] != inLoop) {
                continue;
            }
            switch (code.instructions().get(i)) {
                case Tape.Literal literal -> method.visitLdcInsn(literal.value());
                case Tape.Apply apply -> apply(apply);
                case Tape.Load load -> {
                    element(load.binding().isState() ? STATE : PARAMETERS, inputs++);
                    method.visitInsn(Opcodes.DALOAD);
                }
            }
            method.visitVarInsn(Opcodes.DSTORE, local(i));
        }
        return inputs;
    }

    /** Pushes an array and {@code index[record + offset]}. */
    private void element(int array, int offset) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitVarInsn(Opcodes.ALOAD, INDEX);
        method.visitVarInsn(Opcodes.ILOAD, RECORD);
        method.visitIntInsn(Opcodes.SIPUSH, offset);
        method.visitInsn(Opcodes.IADD);
        method.visitInsn(Opcodes.IALOAD);
    }

    private void apply(Tape.Apply apply) {
        for (int argument : apply.arguments()) {
            method.visitVarInsn(Opcodes.DLOAD, local(argument));
        }
        Operator operator = apply.operator();
        switch (operator) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case NEGATE -> method.visitInsn(Opcodes.DNEG);
            case DIVIDE -> invoke(Arithmetic.class, "divide", operator);
            case LESS -> invoke(Arithmetic.class, "less", operator);
            case AT_MOST -> invoke(Arithmetic.class, "atMost", operator);
            case IF -> invoke(Arithmetic.class, "choose", operator);
            case AND, OR, NOT -> invoke(Arithmetic.class, operator.symbol(), operator);
            case POWER -> invoke(Math.class, "pow", operator);
            case LN -> invoke(Math.class, "log", operator);
            case MIN, MAX, ABS, SQRT, EXP, LOG10, SIN, COS, TANH -> invoke(Math.class, operator.symbol(), operator);
        }
    }

    private void invoke(Class<?> owner, String name, Operator operator) {
        String descriptor = "(" + "D".repeat(operator.arity()) + ")D";
        method.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }

    private static int local(int instruction) {
        return FIRST_VALUE + 2 * instruction;
    }
}
