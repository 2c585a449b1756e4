"""Tokens to a tree, by recursive descent."""

from collections.abc import Callable

from scanner import CompileError, Token, scan


class Node:
    """An atom has no children."""

    def __init__(self, label: str, line: int, *children: "Node") -> None:
        self.label, self.line, self.children = label, line, children


class Parser:
    def __init__(self, text: str) -> None:
        self.tokens = scan(text)
        self.token = Token("start", "", 1, 1)
        self.advance()

    def advance(self) -> Token:
        taken = self.token
        self.token = next(self.tokens, Token("end of file", "", taken.line, 1))
        return taken

    def error(self, wanted: str) -> CompileError:
        found = self.token.text or self.token.kind
        return CompileError(self.token.line, "syntax", f"expected {wanted}, found {found}")

    def accept(self, text: str) -> bool:
        if self.token.text != text:
            return False
        self.advance()
        return True

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.error(text)

    def sequence(self, label: str) -> Node:
        statements = [self.statement()]
        while self.accept(";"):
            statements.append(self.statement())
        return Node(label, statements[0].line, *statements)

    def statement(self) -> Node:
        line = self.token.line
        if self.accept("if"):
            parts = [self.expression()]
            self.expect("then")
            parts.append(self.sequence("block"))
            if self.accept("else"):
                parts.append(self.sequence("block"))
            self.expect("end")
            return Node("if", line, *parts)
        if self.accept("repeat"):
            body = self.sequence("block")
            self.expect("until")
            return Node("repeat", line, body, self.expression())
        if self.accept("read"):
            return Node("read", line, self.name())
        if self.accept("write"):
            return Node("write", line, self.expression())
        target = self.name()
        self.expect(":=")
        return Node("assign", line, target, self.expression())

    def name(self) -> Node:
        if self.token.kind != "identifier":
            raise self.error("a name")
        token = self.advance()
        return Node(token.text, token.line)

    def expression(self) -> Node:
        left = self.sum()
        if self.token.text not in ("<", "="):
            return left
        operator = self.advance()
        return Node(operator.text, operator.line, left, self.sum())

    def sum(self) -> Node:
        return self.chain(("+", "-"), self.product)

    def product(self) -> Node:
        return self.chain(("*", "/"), self.atom)

    def chain(self, operators: tuple[str, str], operand: Callable[[], Node]) -> Node:
        left = operand()
        while self.token.text in operators:
            operator = self.advance()
            left = Node(operator.text, operator.line, left, operand())
        return left

    def atom(self) -> Node:
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.token.kind not in ("integer", "identifier"):
            raise self.error("an expression")
        token = self.advance()
        return Node(token.text, token.line)


def parse(text: str) -> Node:
    parser = Parser(text)
    program = parser.sequence("program")
    if parser.token.kind != "end of file":
        raise parser.error("; or the end of the file")
    return program


def show(node: Node) -> str:
    if not node.children:
        return node.label
    return "(" + " ".join([node.label, *map(show, node.children)]) + ")"
