"""The symbol table: nested scopes, of which the outermost starts with the built-ins."""

from collections.abc import Iterator
from contextlib import contextmanager

from errors import SemanticError
from tree import Signature, Variable

Symbol = Variable | Signature

PRINTED_TYPES = {"Int": "int", "Float": "float", "Bool": "boolean", "String": "string"}
BUILT_INS = {
    "getInt": Signature("int", [], built_in=True),
    "getFloat": Signature("float", [], built_in=True),
    "putLn": Signature("void", [], built_in=True),
} | {
    f"put{name}{ending}": Signature("void", [printed], built_in=True)
    for name, printed in PRINTED_TYPES.items()
    for ending in ("", "Ln")
}


class Scopes:
    def __init__(self) -> None:
        self.open: list[dict[str, Symbol]] = [dict(BUILT_INS)]

    @contextmanager
    def inner(self) -> Iterator[None]:
        self.open.append({})
        yield
        self.open.pop()

    def declare(self, line: int, name: str, symbol: Symbol) -> None:
        if name in self.open[-1]:
            raise SemanticError(line, f"{name} is already declared in this scope")
        self.open[-1][name] = symbol

    def find(self, line: int, name: str) -> Symbol:
        for scope in reversed(self.open):
            if name in scope:
                return scope[name]
        raise SemanticError(line, f"{name} is not declared")
