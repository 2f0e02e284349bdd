package waggle.web.player.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.teavm.model.BasicBlock;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMPlugin;

class EvaluationOrderPluginTest {
    private final Program program = new Program();
    private final BasicBlock block = program.createBasicBlock();

    @Test
    void aProductOfDoublesReachesItsVariableThroughTwoNegations() {
        BinaryInstruction product = add(BinaryOperation.MULTIPLY, NumericOperandType.DOUBLE);
        Variable result = product.getReceiver();
        EvaluationOrderPlugin.keepOrder(program);
        var first = (NegateInstruction) product.getNext();
        var second = (NegateInstruction) first.getNext();
        assertThat(first.getOperand()).isSameAs(product.getReceiver()).isNotSameAs(result);
        assertThat(second.getOperand()).isSameAs(first.getReceiver());
        assertThat(second.getReceiver()).isSameAs(result);
        assertThat(block.instructionCount()).isEqualTo(3);
    }

    @Test
    void wholeNumbersAndRemaindersAreLeftAlone() {
        add(BinaryOperation.ADD, NumericOperandType.INT);
        add(BinaryOperation.MODULO, NumericOperandType.DOUBLE);
        EvaluationOrderPlugin.keepOrder(program);
        assertThat(block.instructionCount()).isEqualTo(2);
    }

    @Test
    void theCompilerFindsThePlugin() throws IOException {
        List<String> plugins = new ArrayList<>();
        String list = "META-INF/services/" + TeaVMPlugin.class.getName();
        for (URL url : Collections.list(getClass().getClassLoader().getResources(list))) {
            try (InputStream in = url.openStream()) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(plugins::add);
            }
        }
        assertThat(plugins).contains(EvaluationOrderPlugin.class.getName());
    }

    private BinaryInstruction add(BinaryOperation operation, NumericOperandType type) {
        var instruction = new BinaryInstruction(operation, type);
        instruction.setFirstOperand(program.createVariable());
        instruction.setSecondOperand(program.createVariable());
        instruction.setReceiver(program.createVariable());
        block.add(instruction);
        return instruction;
    }
}
