import java.util.function.IntUnaryOperator;

class LambdaWithoutReturn {
    IntUnaryOperator sign = n -> { if (n > 0) return 1; }; // expect error
}
