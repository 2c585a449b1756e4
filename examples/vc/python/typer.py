"""Checks expressions, and notes in the tree each one's type and what each name stands for."""

import tree
from errors import SemanticError
from scopes import Scopes

NUMBERS = {"int", "float"}
LARGEST_INT = 2**31 - 1
# From here up, a number rounds to infinity in single precision.
FLOAT_OVERFLOW = 2**128 - 2**103


class Typer:
    def __init__(self, scopes: Scopes) -> None:
        self.scopes = scopes

    def require(self, expression: tree.Expression, wanted: str) -> None:
        """Checks that the expression fits the wanted type."""
        found = self.type_of(expression)
        if found != wanted and (found, wanted) != ("int", "float"):
            raise SemanticError(expression.line, f"expected {wanted}, not {found}")

    def type_of(self, expression: tree.Expression) -> str:
        expression.type = self.infer(expression)
        return expression.type

    def infer(self, expression: tree.Expression) -> str:
        match expression:
            case tree.Literal():
                return literal_type(expression)
            case tree.Name():
                return self.variable(expression).type
            case tree.Index():
                array = self.variable(expression.array)
                if not array.is_array:
                    raise SemanticError(expression.line, f"{array.name} is not an array")
                self.require(expression.subscript, "int")
                return array.base_type
            case tree.Call():
                return self.call(expression)
            case tree.Unary():
                return self.unary(expression)
            case tree.Binary():
                return self.binary(expression)
            case tree.Assign():
                return self.assign(expression)
        raise TypeError(f"not an expression: {expression}")

    def variable(self, name: tree.Name) -> tree.Variable:
        symbol = self.scopes.find(name.line, name.name)
        if not isinstance(symbol, tree.Variable):
            raise SemanticError(name.line, f"the function {name.name} is not called")
        name.variable = symbol
        return symbol

    def call(self, call: tree.Call) -> str:
        symbol = self.scopes.find(call.line, call.name)
        if not isinstance(symbol, tree.Signature):
            raise SemanticError(call.line, f"{call.name} is not a function")
        if call.name == "main":
            raise SemanticError(call.line, "main cannot be called")
        if len(call.arguments) != len(symbol.parameters):
            raise SemanticError(call.line, f"{call.name} takes {len(symbol.parameters)} arguments")
        for argument, parameter in zip(call.arguments, symbol.parameters):
            self.require(argument, parameter)
        call.signature = symbol
        return symbol.result

    def unary(self, unary: tree.Unary) -> str:
        operand = unary.operand
        if unary.is_negative_integer and isinstance(operand, tree.Literal):
            operand.type = literal_type(operand, largest_int=LARGEST_INT + 1)
        else:
            self.type_of(operand)
        if operand.type not in ({"boolean"} if unary.operator == "!" else NUMBERS):
            raise SemanticError(unary.line, f"{unary.operator} cannot take {operand.type}")
        return operand.type

    def binary(self, binary: tree.Binary) -> str:
        left, right = self.type_of(binary.left), self.type_of(binary.right)
        operator = binary.operator
        if {left, right} <= NUMBERS and operator in ("+", "-", "*", "/"):
            return "float" if "float" in (left, right) else "int"
        if {left, right} <= NUMBERS and operator not in ("&&", "||"):
            return "boolean"
        if left == right == "boolean" and operator in ("&&", "||", "==", "!="):
            return "boolean"
        raise SemanticError(binary.line, f"{operator} cannot take {left} and {right}")

    def assign(self, assign: tree.Assign) -> str:
        wanted = self.type_of(assign.target)
        if not isinstance(assign.target, tree.Name | tree.Index) or wanted.endswith("[]"):
            raise SemanticError(assign.line, "only a scalar variable or an element can be assigned")
        self.require(assign.value, wanted)
        return wanted


def literal_type(literal: tree.Literal, largest_int: int = LARGEST_INT) -> str:
    if literal.kind == "integer":
        if float(literal.text) > largest_int:
            raise SemanticError(literal.line, f"{literal.text} is too large for an int")
        return "int"
    if literal.kind == "float" and float(literal.text) >= FLOAT_OVERFLOW:
        raise SemanticError(literal.line, f"{literal.text} is too large for a float")
    return literal.kind
