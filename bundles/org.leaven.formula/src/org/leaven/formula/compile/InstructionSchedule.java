package org.leaven.formula.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** When each instruction of a tape is carried out, before the loop or in it, and which variable holds its result. */
final class InstructionSchedule {
    final Tape tape;
    final List<Integer> before = new ArrayList<>();
    final List<Integer> inLoop = new ArrayList<>();

    /** Loads that only the first round needs, each with the instruction that gives its value for the next round. */
    final Map<Integer, Integer> carried = new TreeMap<>();

    private final int[] variables;
    private int count;

    /** @param traffic null for code that runs once */
    InstructionSchedule(Tape tape, @Nullable DependenceAnalysis traffic) {
        this.tape = tape;
        variables = new int[tape.size()];
        boolean[] needed = tape.needed();
        boolean[] varying = new boolean[needed.length];
        for (int i = 0; i < needed.length; i++) {
            if (needed[i] && !(tape.get(i) instanceof Instruction.Literal)) {
                varying[i] = traffic != null && varies(i, varying, traffic);
                (varying[i] && !carried.containsKey(i) ? inLoop : before).add(i);
            }
        }
        allocate();
    }

    private boolean varies(int number, boolean[] earlier, DependenceAnalysis traffic) {
        Instruction instruction = tape.get(number);
        if (instruction instanceof Instruction.Load(Element element) && !traffic.isInvariant(element)) {
            if (traffic.source(element) instanceof Element source) {
                carried.put(number, tape.content(source));
            }
            return true;
        }
        return instruction instanceof Instruction.Store
                || instruction.arguments().stream().anyMatch(argument -> earlier[argument]);
    }

    /** A variable is used again once its value is no longer needed, which keeps the bytecode short. */
    private void allocate() {
        List<Integer> order = new ArrayList<>(before);
        order.addAll(inLoop);
        int[] lastUser = new int[tape.size()];
        for (int user : order) {
            for (int argument : tape.get(user).arguments()) {
                lastUser[argument] = user;
            }
        }
        BitSet lasting = new BitSet();
        if (!inLoop.isEmpty()) {
            before.forEach(lasting::set);
            carried.values().forEach(lasting::set);
        }
        BitSet taken = new BitSet();
        for (int user : order) {
            for (int argument : tape.get(user).arguments()) {
                if (lastUser[argument] == user
                        && !lasting.get(argument)
                        && !(tape.get(argument) instanceof Instruction.Literal)) {
                    taken.clear(variables[argument]);
                }
            }
            if (!(tape.get(user) instanceof Instruction.Store)) {
                variables[user] = taken.nextClearBit(0);
                taken.set(variables[user]);
                count = Math.max(count, variables[user] + 1);
            }
        }
    }

    int variable(int instruction) {
        return variables[instruction];
    }

    int variables() {
        return count;
    }
}
