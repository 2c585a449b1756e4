"""Reads three-address code as far as data-flow analysis needs it."""

import re
from dataclasses import dataclass, field

NAME = re.compile(r"[A-Za-z_$][\w$.]*")


@dataclass
class Instruction:
    line: int
    reads: list[str]
    writes: list[str] = field(default_factory=list)
    is_copy: bool = False
    target: str | None = None
    falls_through: bool = True

    @property
    def ends_block(self) -> bool:
        return self.target is not None or not self.falls_through


@dataclass
class Procedure:
    name: str
    parameters: list[str]
    in_memory: set[str]
    code: list[Instruction] = field(default_factory=list)
    labels: dict[str, int] = field(default_factory=dict)
    variables: set[str] = field(default_factory=set)

    def successors(self, index: int) -> set[int]:
        """The exit has the index after the last instruction."""
        instruction = self.code[index]
        following = {index + 1} if instruction.falls_through else set()
        if instruction.target is not None:
            following.add(self.labels[instruction.target])
        return following or {len(self.code)}

    def reachable(self) -> set[int]:
        found: set[int] = set()
        pending = [0]
        while pending:
            index = pending.pop()
            if index not in found and index < len(self.code):
                found.add(index)
                pending += self.successors(index)
        return found


def read_instruction(number: int, text: str) -> Instruction:
    names = NAME.findall(text)
    left, assigns, right = text.partition(" := ")
    if assigns and not left.startswith("*"):
        reads = [] if right.startswith(("call ", "&")) else names[1:]
        return Instruction(number, reads, [left], is_copy=NAME.fullmatch(right) is not None)
    if assigns:
        return Instruction(number, names)
    if names[0] == "if":
        reads = [name for name in names[1:-2] if name != "then"]
        return Instruction(number, reads, target=names[-1])
    if names[0] == "goto":
        return Instruction(number, [], target=names[1], falls_through=False)
    reads = [] if names[0] == "call" else names[1:]
    return Instruction(number, reads, falls_through=names[0] != "return")


def read_procedures(text: str) -> list[Procedure]:
    global_names = set(NAME.findall(" ".join(re.findall(r"(?m)^global (.*)", text))))
    procedures: list[Procedure] = []
    for number, line in enumerate(text.splitlines(), 1):
        keyword, *names = NAME.findall(line) or ["global"]
        if keyword == "proc":
            procedures.append(Procedure(names[0], names[1:], global_names - set(names[1:])))
        elif keyword == "label":
            procedures[-1].labels[names[0]] = len(procedures[-1].code)
        elif keyword == "local":
            procedures[-1].in_memory -= set(names)
        elif keyword not in ("global", "end"):
            procedures[-1].code.append(read_instruction(number, line.strip()))
            procedures[-1].in_memory.update(re.findall(r"&(\S+)", line))
    for procedure in procedures:
        mentioned = {name for each in procedure.code for name in each.reads + each.writes}
        procedure.variables = mentioned - procedure.in_memory
    return procedures
