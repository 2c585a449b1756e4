"""A tree to TM code: an accumulator in r0, and temporaries below the top of memory in r6."""

from scanner import CompileError
from syntax import Node

ARITHMETIC = {"+": "ADD", "-": "SUB", "*": "MUL", "/": "DIV"}
JUMP_IF_FALSE = {"<": "JGE", "=": "JNE"}


class Generator:
    def __init__(self) -> None:
        self.code = ["LD 6,0(0)", "ST 0,0(0)"]
        self.addresses: dict[str, int] = {}

    def address(self, name: Node) -> str:
        return f"{self.addresses.setdefault(name.label, len(self.addresses))}(5)"

    def statement(self, node: Node) -> None:
        parts = node.children
        if node.label == "if":
            to_else = self.jump_unless(parts[0])
            self.statement(parts[1])
            if len(parts) == 3:
                self.code.append("LDA 7")
                to_end = len(self.code) - 1
                self.patch(to_else, len(self.code))
                self.statement(parts[2])
                self.patch(to_end, len(self.code))
            else:
                self.patch(to_else, len(self.code))
        elif node.label == "repeat":
            top = len(self.code)
            self.statement(parts[0])
            self.patch(self.jump_unless(parts[1]), top)
        elif node.label == "assign":
            self.integer(parts[1], 0)
            self.code.append(f"ST 0,{self.address(parts[0])}")
        elif node.label == "read":
            self.code += ["IN 0,0,0", f"ST 0,{self.address(parts[0])}"]
        elif node.label == "write":
            self.integer(parts[0], 0)
            self.code.append("OUT 0,0,0")
        else:
            for statement in parts:
                self.statement(statement)

    def jump_unless(self, condition: Node) -> int:
        """Returns the place of a jump that still lacks its target."""
        if condition.label not in JUMP_IF_FALSE:
            raise CompileError(condition.line, "semantic", "a condition must be a comparison")
        self.operands(condition, 0)
        self.code += ["SUB 0,1,0", f"{JUMP_IF_FALSE[condition.label]} 0"]
        return len(self.code) - 1

    def patch(self, place: int, target: int) -> None:
        self.code[place] += f",{target}(5)"

    def operands(self, node: Node, depth: int) -> None:
        """Leaves the left one in r1 and the right one in r0."""
        self.integer(node.children[0], depth)
        self.code.append(f"ST 0,{-depth}(6)")
        self.integer(node.children[1], depth + 1)
        self.code.append(f"LD 1,{-depth}(6)")

    def integer(self, node: Node, depth: int) -> None:
        if node.label in JUMP_IF_FALSE:
            raise CompileError(node.line, "semantic", "a comparison is not an integer")
        if node.label in ARITHMETIC:
            self.operands(node, depth)
            self.code.append(f"{ARITHMETIC[node.label]} 0,1,0")
        elif not node.label.isdigit():
            self.code.append(f"LD 0,{self.address(node)}")
        elif int(node.label) < 2**31:
            self.code.append(f"LDC 0,{int(node.label)}(0)")
        else:
            raise CompileError(node.line, "semantic", "the number is too large")


def generate(program: Node) -> list[str]:
    generator = Generator()
    generator.statement(program)
    return [f"{place}: {line}" for place, line in enumerate([*generator.code, "HALT 0,0,0"])]
