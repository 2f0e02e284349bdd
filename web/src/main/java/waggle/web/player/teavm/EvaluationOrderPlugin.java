package waggle.web.player.teavm;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes TeaVM keep the order of the rules' arithmetic. It runs in the compiler, and is not part of the page.
 *
 * <p>TeaVM 0.16 writes {@code a * (b * c)} and {@code a + (b + c)} without their brackets, even where the inner result
 * came from a variable or a method. That changes the last bit, and so a flight. This plugin negates each result twice,
 * which leaves its value alone and forces the brackets.
 */
public final class EvaluationOrderPlugin implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.add((type, context) -> transform(type));
    }

    private static void transform(ClassHolder type) {
        for (MethodHolder method : type.getMethods()) {
            if (type.getName().startsWith("waggle.levels.") && method.hasProgram()) {
                keepOrder(method.getProgram());
            }
        }
    }

    static void keepOrder(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction = block.getFirstInstruction();
                    instruction != null;
                    instruction = instruction.getNext()) {
                if (instruction instanceof BinaryInstruction arithmetic && givesDouble(arithmetic)) {
                    Variable result = arithmetic.getReceiver();
                    Variable plain = program.createVariable();
                    Variable negated = program.createVariable();
                    arithmetic.setReceiver(plain);
                    arithmetic.insertNext(negation(negated, result));
                    arithmetic.insertNext(negation(plain, negated));
                }
            }
        }
    }

    private static boolean givesDouble(BinaryInstruction instruction) {
        BinaryOperation operation = instruction.getOperation();
        return instruction.getOperandType() == NumericOperandType.DOUBLE
                && (operation == BinaryOperation.ADD
                        || operation == BinaryOperation.SUBTRACT
                        || operation == BinaryOperation.MULTIPLY
                        || operation == BinaryOperation.DIVIDE);
    }

    private static Instruction negation(Variable operand, Variable receiver) {
        var negation = new NegateInstruction(NumericOperandType.DOUBLE);
        negation.setOperand(operand);
        negation.setReceiver(receiver);
        return negation;
    }
}
