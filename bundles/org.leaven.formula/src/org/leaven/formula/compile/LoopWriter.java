package org.leaven.formula.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Operator;
import org.leaven.formula.compile.Positions.Address;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one schedule as the bytecode of a static method. */
final class LoopWriter {
    /** The method takes the arrays, then the starts and the lists of {@link Positions}. */
    static final String DESCRIPTOR = "([[D[I[I)V";

    private static final int ARRAYS = 0;
    private static final int STARTS = 1;
    private static final int LISTS = 2;
    private static final int ROUND = 3;
    private static final int ROUNDS = 4;

    private final MethodVisitor method;
    private final InstructionSchedule schedule;
    private final List<Object> locals = new ArrayList<>(List.of("[[D", "[I", "[I", Opcodes.INTEGER, Opcodes.INTEGER));
    private final Map<Integer, Integer> arrays = new HashMap<>();
    private final Map<Integer, Integer> bases = new HashMap<>();
    private final Map<Element, Address> addresses = new LinkedHashMap<>();
    private int firstVariable;

    LoopWriter(MethodVisitor method, InstructionSchedule schedule) {
        this.method = method;
        this.schedule = schedule;
    }

    /** @param positions null to write the positions into the code, which then runs once */
    void write(int rounds, @Nullable Positions positions) {
        begin(rounds, positions);
        schedule.before.forEach(this::instruction);
        if (!schedule.inLoop.isEmpty()) {
            Label loop = new Label();
            Label end = new Label();
            place(loop);
            method.visitVarInsn(Opcodes.ILOAD, ROUND);
            method.visitVarInsn(Opcodes.ILOAD, ROUNDS);
            method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
            schedule.inLoop.forEach(this::instruction);
            schedule.carried.values().forEach(this::push);
            List.copyOf(schedule.carried.keySet()).reversed().forEach(this::keep);
            method.visitIincInsn(ROUND, 1);
            method.visitJumpInsn(Opcodes.GOTO, loop);
            place(end);
        }
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    /** Gives every local a value, so that one frame describes the whole method. */
    private void begin(int rounds, @Nullable Positions positions) {
        integer(0);
        method.visitVarInsn(Opcodes.ISTORE, ROUND);
        if (positions == null) {
            integer(rounds);
        } else {
            start(positions.start(rounds));
        }
        method.visitVarInsn(Opcodes.ISTORE, ROUNDS);
        for (List<Integer> part : List.of(schedule.before, schedule.inLoop)) {
            for (int number : part) {
                if (schedule.tape.get(number) instanceof Instruction.Load load) {
                    locate(load.element(), positions);
                } else if (schedule.tape.get(number) instanceof Instruction.Store store) {
                    locate(store.element(), positions);
                }
            }
        }
        firstVariable = locals.size();
        for (int i = 0; i < schedule.variables(); i++) {
            method.visitInsn(Opcodes.DCONST_0);
            method.visitVarInsn(Opcodes.DSTORE, firstVariable + 2 * i);
            locals.add(Opcodes.DOUBLE);
        }
        method.visitFrame(Opcodes.F_FULL, locals.size(), locals.toArray(), 0, new Object[0]);
        method.visitInsn(Opcodes.NOP);
    }

    private void locate(Element element, @Nullable Positions positions) {
        if (arrays.putIfAbsent(element.array(), locals.size()) == null) {
            method.visitVarInsn(Opcodes.ALOAD, ARRAYS);
            integer(element.array());
            method.visitInsn(Opcodes.AALOAD);
            method.visitVarInsn(Opcodes.ASTORE, locals.size());
            locals.add("[D");
        }
        if (!addresses.containsKey(element)) {
            Address address = positions == null
                    ? new Address(-1, 0, element.position(0), false)
                    : positions.of(element, addresses);
            addresses.put(element, address);
            if (address.base() >= 0
                    && !schedule.inLoop.isEmpty()
                    && bases.putIfAbsent(address.base(), locals.size()) == null) {
                start(address.base());
                method.visitVarInsn(Opcodes.ISTORE, locals.size());
                locals.add(Opcodes.INTEGER);
            }
        }
    }

    private void instruction(int number) {
        Instruction instruction = schedule.tape.get(number);
        List<Integer> arguments = instruction.arguments();
        if (instruction instanceof Instruction.Store store) {
            element(store.element());
            push(arguments.getFirst());
            method.visitInsn(Opcodes.DASTORE);
        } else if (instruction instanceof Instruction.Select select) {
            select(number, select.relation(), arguments);
        } else if (instruction instanceof Instruction.Apply apply) {
            arguments.forEach(this::push);
            apply(apply.operator());
            keep(number);
        } else if (instruction instanceof Instruction.Load load) {
            element(load.element());
            method.visitInsn(Opcodes.DALOAD);
            keep(number);
        }
    }

    private void select(int number, Instruction.Relation relation, List<Integer> arguments) {
        Label otherwise = new Label();
        Label end = new Label();
        push(arguments.get(0));
        push(arguments.get(1));
        method.visitInsn(Opcodes.DCMPG);
        method.visitJumpInsn(
                switch (relation) {
                    case LESS -> Opcodes.IFGE;
                    case AT_MOST -> Opcodes.IFGT;
                    case EQUAL -> Opcodes.IFNE;
                },
                otherwise);
        push(arguments.get(2));
        keep(number);
        method.visitJumpInsn(Opcodes.GOTO, end);
        place(otherwise);
        push(arguments.get(3));
        keep(number);
        place(end);
    }

    private void apply(Operator operator) {
        switch (operator) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            case NEGATE -> method.visitInsn(Opcodes.DNEG);
            case POWER -> math("pow", "(DD)D");
            case LN -> math("log", "(D)D");
            case FACTORIAL, DECIMAL ->
                method.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "org/leaven/formula/Arithmetic", operator.symbol(), "(D)D", false);
            default -> math(operator.symbol(), "(D)D");
        }
    }

    private void math(String name, String descriptor) {
        method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", name, descriptor, false);
    }

    /** Pushes an array and a position in it. */
    private void element(Element element) {
        Address address = Objects.requireNonNull(addresses.get(element));
        method.visitVarInsn(Opcodes.ALOAD, Objects.requireNonNull(arrays.get(element.array())));
        if (address.isListed()) {
            method.visitVarInsn(Opcodes.ALOAD, LISTS);
        }
        Integer local = bases.get(address.base());
        if (local != null) {
            method.visitVarInsn(Opcodes.ILOAD, local);
        } else if (address.base() >= 0) {
            start(address.base());
        } else {
            integer(address.offset());
        }
        if (address.stride() != 0) {
            method.visitVarInsn(Opcodes.ILOAD, ROUND);
            integer(address.stride());
            method.visitInsn(Opcodes.IMUL);
            method.visitInsn(Opcodes.IADD);
        }
        if (address.isListed()) {
            method.visitInsn(Opcodes.IALOAD);
        } else if (address.base() >= 0 && address.offset() != 0) {
            integer(address.offset());
            method.visitInsn(Opcodes.IADD);
        }
    }

    private void start(int number) {
        method.visitVarInsn(Opcodes.ALOAD, STARTS);
        integer(number);
        method.visitInsn(Opcodes.IALOAD);
    }

    private void integer(int value) {
        if (value == (short) value) {
            method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    private void push(int number) {
        if (schedule.tape.get(number) instanceof Instruction.Literal literal) {
            method.visitLdcInsn(literal.value());
        } else {
            method.visitVarInsn(Opcodes.DLOAD, firstVariable + 2 * schedule.variable(number));
        }
    }

    private void keep(int number) {
        method.visitVarInsn(Opcodes.DSTORE, firstVariable + 2 * schedule.variable(number));
    }

    /** Two frames cannot stand at one place, hence the instruction that does nothing. */
    private void place(Label label) {
        method.visitLabel(label);
        method.visitFrame(Opcodes.F_SAME, 0, new Object[0], 0, new Object[0]);
        method.visitInsn(Opcodes.NOP);
    }
}
