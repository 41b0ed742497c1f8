package org.leaven.formula.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import java.util.TreeMap;
/** When each instruction of a tape is carried out, before the loop or in it, and which variable holds its result. */
final class Schedule {
    final Tape tape;
    final List<Integer> before = new ArrayList<>();
    final List<Integer> inLoop = new ArrayList<>();

    /** Loads that only the first round needs, each with the instruction that gives its value for the next round. */
    final Map<Integer, Integer> carried = new TreeMap<>();

    private final int[] variables;
    private int count;

    /** @param traffic null for code that runs once */
    Schedule(Tape tape, @Nullable Traffic traffic) {
        this.tape = tape;
        variables = new int[tape.size()];
        BitSet needed = tape.needed();
        BitSet varying = new BitSet();
        for (int i = needed.nextSetBit(0); i >= 0; i = needed.nextSetBit(i + 1)) {
            Instruction instruction = tape.get(i);
            varying.set(i, instruction instanceof Instruction.Store);
            for (int argument : instruction.arguments()) {
                varying.set(i, varying.get(i) || varying.get(argument));
            }
            if (traffic != null && instruction instanceof Instruction.Load(Element element) && !traffic.isInvariant(element)) {
                varying.set(i);
                Element source = traffic.source(element);
                if (source != null) {
                    carried.put(i, tape.content(source));
                }
            }
            if (!(instruction instanceof Instruction.Literal)) {
                (traffic != null && varying.get(i) && !carried.containsKey(i) ? inLoop : before).add(i);
            }
        }
        allocate();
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
                if (lastUser[argument] == user && !lasting.get(argument) && !(tape.get(argument) instanceof Instruction.Literal)) {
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
