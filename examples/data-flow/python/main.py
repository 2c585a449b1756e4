"""Basic blocks, live variables and register allocation for three-address code."""

import sys

from code_reader import Procedure, read_procedures


def leaders(procedure: Procedure) -> list[int]:
    """The index of the first instruction of each block, and then that of the exit."""
    found = {0, len(procedure.code)}
    for index, instruction in enumerate(procedure.code):
        if instruction.ends_block:
            found.update(procedure.successors(index), [index + 1])
    return sorted(found)


def live_before(procedure: Procedure) -> list[set[str]]:
    """The variables that are live before each instruction, and at the exit."""
    live: list[set[str]] = [set() for _ in range(len(procedure.code) + 1)]
    changed = True
    while changed:
        changed = False
        for index in reversed(range(len(procedure.code))):
            instruction = procedure.code[index]
            after = live_after(procedure, live, index)
            before = (after - set(instruction.writes)) | set(instruction.reads)
            before &= procedure.variables
            changed |= before != live[index]
            live[index] = before
    return live


def live_after(procedure: Procedure, live: list[set[str]], index: int) -> set[str]:
    return {name for following in procedure.successors(index) for name in live[following]}


def print_blocks(procedure: Procedure, with_sets: bool) -> None:
    starts = leaders(procedure)
    names = {start: f"at{start}" for start in starts} | {len(procedure.code): "exit"}
    live = live_before(procedure)
    for start, end in zip(starts, starts[1:], strict=False):
        lines = f"{names[start]}: {procedure.code[start].line}-{procedure.code[end - 1].line}"
        if with_sets:
            print(lines, "in:", *live[start], "out:", *live_after(procedure, live, end - 1))
        else:
            print(lines, "->", *(names[index] for index in procedure.successors(end - 1)))


def interference(procedure: Procedure) -> dict[str, set[str]]:
    live = live_before(procedure)
    at_start = live[0] & set(procedure.parameters)
    pairs = [(one, other) for one in at_start for other in at_start]
    for index in procedure.reachable():
        instruction = procedure.code[index]
        others = live_after(procedure, live, index)
        if instruction.is_copy:
            others -= set(instruction.reads)
        pairs += [(one, other) for one in instruction.writes for other in others]
    graph: dict[str, set[str]] = {name: set() for name in procedure.variables}
    for one, other in pairs:
        if one != other and one in graph:
            graph[one].add(other)
            graph[other].add(one)
    return graph


def colour(graph: dict[str, set[str]], names: list[str], count: int) -> dict[str, int] | None:
    """A register for each of the names, found by trying them all, or None if there is no way."""
    chosen: dict[str, int] = {}

    def extend(rest: list[str]) -> bool:
        if not rest:
            return True
        for register in set(range(count)) - {chosen.get(other) for other in graph[rest[0]]}:
            chosen[rest[0]] = register
            if extend(rest[1:]):
                return True
            del chosen[rest[0]]
        return False

    return chosen if extend(names) else None


def print_allocation(procedure: Procedure, count: int) -> None:
    """Tries each choice of spills, cheapest first. That suits only small procedures."""
    graph = interference(procedure)
    mentions = [name for each in procedure.code for name in each.reads + each.writes]
    choices: list[list[str]] = [[]]
    for name in sorted(graph):
        choices += [[*choice, name] for choice in choices]
    for spilled in sorted(choices, key=lambda choice: sum(map(mentions.count, choice))):
        registers = colour(graph, sorted(set(graph) - set(spilled)), count)
        if registers is not None:
            for name in graph:
                print(name, f"r{registers[name]}" if name in registers else "spill")
            return


def main() -> None:
    phase, path = sys.argv[1:3]
    with open(path, encoding="utf-8") as file:
        procedures = read_procedures(file.read())
    for procedure in procedures:
        print(f"proc {procedure.name}:")
        if phase == "allocate":
            print_allocation(procedure, int(sys.argv[-1]))
        else:
            print_blocks(procedure, with_sets=phase == "liveness")


if __name__ == "__main__":
    main()
