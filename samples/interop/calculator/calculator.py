"""Evaluates its arguments, such as "1/2 + 1/3", exactly. A Java class does the arithmetic."""
import ast
import operator
import sys

from calc import Fraction
from java.lang import ArithmeticException

OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}


def evaluate(node: ast.expr) -> Fraction:
    match node:
        case ast.Constant(int(number)) if not isinstance(number, bool):
            return Fraction(number)
        case ast.UnaryOp(ast.USub(), operand):
            return -evaluate(operand)
        case ast.BinOp(left, op, right) if type(op) in OPERATORS:
            return OPERATORS[type(op)](evaluate(left), evaluate(right))
    raise SyntaxError("use whole numbers, + - * / and brackets")


def main(expressions: list[str]) -> None:
    results = []
    for text in expressions:
        try:
            results.append(evaluate(ast.parse(text.strip(), mode="eval").body))
        except (ArithmeticException, SyntaxError) as error:
            print(f"{text}: {error.args[0]}")
        else:
            print(f"{text} = {results[-1]}")
    if results:
        print(f"sum {sum(results)}, largest {max(results)}")


main(sys.argv[1:] or ["1/2 + 1/3"])
