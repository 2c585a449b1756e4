"""A recursive-descent parser, with a method for each rule of the grammar."""

from collections.abc import Callable
from typing import NoReturn, TypeVar

import tree
from errors import CompileError
from scanner import Token, scan

T = TypeVar("T")

TYPES = ("int", "float", "boolean", "void")
LITERALS = ("integer", "float", "boolean", "string")
# From the loosest to the tightest.
BINARY_OPERATORS = [("||",), ("&&",), ("==", "!="), ("<", "<=", ">", ">="), ("+", "-"), ("*", "/")]


def parse(text: str) -> tree.Program:
    return Parser(text).program()


class Parser:
    def __init__(self, text: str) -> None:
        self.tokens = scan(text)
        self.token = next(self.tokens)

    def advance(self) -> Token:
        taken, self.token = self.token, next(self.tokens)
        return taken

    def fail(self, wanted: str) -> NoReturn:
        raise CompileError(self.token.line, "syntax", f"expected {wanted}, not {self.token.text}")

    def accept(self, text: str) -> bool:
        found = self.token.text == text
        if found:
            self.advance()
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            self.fail(text)

    def list_until(self, closer: str, item: Callable[[], T], may_be_empty: bool) -> list[T]:
        if may_be_empty and self.accept(closer):
            return []
        items = [item()]
        while self.accept(","):
            items.append(item())
        self.expect(closer)
        return items

    def program(self) -> tree.Program:
        declarations: tree.Program = []
        while self.token.kind != "end":
            first = self.typed_slot()
            if not first.is_array and self.accept("("):
                parameters = self.list_until(")", self.typed_slot, may_be_empty=True)
                declarations.append(
                    tree.Function(first.line, first.type, first.name, parameters, self.block())
                )
            else:
                declarations.extend(self.variables(first))
        return declarations

    def typed_slot(self) -> tree.Variable:
        if self.token.text not in TYPES:
            self.fail("a type")
        return self.slot(self.advance().text)

    def slot(self, base_type: str) -> tree.Variable:
        if self.token.kind != "identifier":
            self.fail("a name")
        name = self.advance()
        variable = tree.Variable(name.line, base_type, name.text)
        if self.accept("["):
            variable.is_array = True
            if self.token.kind == "integer":
                variable.size = self.literal()
            self.expect("]")
        return variable

    def variables(self, first: tree.Variable) -> list[tree.Variable]:
        variables = [self.initialised(first)]
        while self.accept(","):
            variables.append(self.initialised(self.slot(first.base_type)))
        self.expect(";")
        return variables

    def initialised(self, variable: tree.Variable) -> tree.Variable:
        if self.accept("="):
            if self.accept("{"):
                variable.elements = self.list_until("}", self.expression, may_be_empty=False)
            else:
                variable.value = self.expression()
        return variable

    def block(self) -> tree.Block:
        block = tree.Block(self.token.line, [], [])
        self.expect("{")
        while self.token.text in TYPES:
            block.variables.extend(self.variables(self.typed_slot()))
        while not self.accept("}"):
            block.statements.append(self.statement())
        return block

    def statement(self) -> tree.Statement:
        line = self.token.line
        if self.token.text == "{":
            return self.block()
        if self.accept("if"):
            condition, then = self.parenthesised(), self.statement()
            return tree.If(line, condition, then, self.statement() if self.accept("else") else None)
        if self.accept("while"):
            return tree.While(line, self.parenthesised(), self.statement())
        if self.accept("for"):
            self.expect("(")
            start, test, step = [self.optional_until(closer) for closer in ";;)"]
            return tree.For(line, start, test, step, self.statement())
        if self.token.text in ("break", "continue"):
            keyword = self.advance().text
            self.expect(";")
            return tree.Jump(line, keyword)
        if self.accept("return"):
            return tree.Return(line, self.optional_until(";"))
        return tree.Evaluate(line, self.optional_until(";"))

    def optional_until(self, closer: str) -> tree.Expression | None:
        expression = None if self.token.text == closer else self.expression()
        self.expect(closer)
        return expression

    def parenthesised(self) -> tree.Expression:
        self.expect("(")
        expression = self.expression()
        self.expect(")")
        return expression

    def expression(self) -> tree.Expression:
        left = self.binary(0)
        if self.token.text == "=":
            return tree.Assign(self.advance().line, left, self.expression())
        return left

    def binary(self, level: int) -> tree.Expression:
        if level == len(BINARY_OPERATORS):
            return self.unary()
        left = self.binary(level + 1)
        while self.token.text in BINARY_OPERATORS[level]:
            operator = self.advance()
            left = tree.Binary(operator.line, operator.text, left, self.binary(level + 1))
        return left

    def unary(self) -> tree.Expression:
        if self.token.text in ("+", "-", "!"):
            operator = self.advance()
            negative_integer = operator.text == "-" and self.token.kind == "integer"
            return tree.Unary(operator.line, operator.text, self.unary(), negative_integer)
        return self.atom()

    def atom(self) -> tree.Expression:
        if self.token.kind in LITERALS:
            return self.literal()
        if self.token.text == "(":
            return self.parenthesised()
        if self.token.kind != "identifier":
            self.fail("an expression")
        token = self.advance()
        if self.accept("("):
            arguments = self.list_until(")", self.expression, may_be_empty=True)
            return tree.Call(token.line, token.text, arguments)
        name = tree.Name(token.line, token.text)
        if not self.accept("["):
            return name
        subscript = self.expression()
        self.expect("]")
        return tree.Index(token.line, name, subscript)

    def literal(self) -> tree.Literal:
        token = self.advance()
        return tree.Literal(token.line, token.kind, token.text)
