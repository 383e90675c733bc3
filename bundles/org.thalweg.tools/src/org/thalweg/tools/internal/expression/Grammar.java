package org.thalweg.tools.internal.expression;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;

/**
 * EvalEx's parser, with only numbers and our {@link Functions}. Its evaluator is not used, since
 * its decimals are too slow for grids and have no missing value.
 */
final class Grammar {
  /** Makes a name known to the parser. */
  @FunctionParameter(name = "value", isVarArg = true)
  private static final class Declared extends AbstractFunction {
    @Override
    public EvaluationValue evaluate(
        @Nullable Expression expression,
        @Nullable Token token,
        EvaluationValue @Nullable ... values) {
      throw new IllegalStateException("expressions are compiled, and not evaluated by EvalEx");
    }
  }

  private static final ExpressionConfiguration CONFIGURATION = configuration();

  private Grammar() {}

  private static ExpressionConfiguration configuration() {
    MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
    Functions.ALL.keySet().forEach(name -> functions.addFunction(name, new Declared()));
    return ExpressionConfiguration.builder()
        .functionDictionary(functions)
        .arraysAllowed(false)
        .structuresAllowed(false)
        .implicitMultiplicationAllowed(false)
        // Both bind from the right, so -x^2 is negative, as in print, and 10^-x can be read.
        .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
        .build();
  }

  /** Throws {@link InputException} for text that is no expression. */
  static ASTNode parse(String text) {
    try {
      return new Expression(text, CONFIGURATION).getAbstractSyntaxTree();
    } catch (ParseException e) {
      String fault = String.valueOf(e.getMessage());
      throw new InputException(
          "'%s' cannot be read at character %s: %s; %s"
              .formatted(
                  text,
                  e.getStartPosition(),
                  fault.toLowerCase(Locale.ROOT),
                  fault.contains("Undefined function")
                      ? "choose from " + String.join(", ", Functions.ALL.keySet())
                      : "write as in 10^(2 + 8*poro), or if(facies == 1 && z < -1600, 1, 0)"));
    }
  }
}
