#!/usr/bin/env python3
"""Times refc against Bison on large grammars, whole process against whole process.

Usage: bench/lr_tables.py [GRAMMAR.y...]

It generates an SQL-like grammar for LALR(1) and a C-like one for canonical LR(1). Any files that
are named are timed too, for LALR(1). It fails if the two tools disagree on the number of states.
"""

import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

REFC = Path(__file__).resolve().parent.parent / "bin" / "refc"
RUNS = 7
OPERATORS = "|&<>+-*/%^"


def sql_like(statements: int, keywords: int) -> str:
    """What makes SQL hard on a generator: most keywords can be names, and names go everywhere."""
    chance = random.Random(1)
    soft = [f"WORD{i}" for i in range(keywords)]
    hard = [f"KEY{i}" for i in range(60)]
    rules = {
        "script": ["statement", "script ';' statement"],
        "statement": [f"statement{i}" for i in range(statements)],
        "name": ["ID", "keyword"],
        "keyword": soft,
        "names": ["name", "names ',' name"],
        "path": ["name", "path '.' name"],
        "values": ["value", "values ',' value"],
        "value": ["NUMBER", "STRING", "path", "path '(' values ')'", "'(' value ')'",
                  *(f"value '{operator}' value" for operator in OPERATORS)],
    }
    for i in range(statements):
        forms = []
        for verb in chance.sample(soft, 3):
            words = [soft[i % keywords], hard[i // keywords], verb]
            for clause in chance.sample(hard, chance.randint(1, 3)):
                words += [clause, chance.choice(["name", "names", "path", "value", "NUMBER"])]
            forms.append(" ".join(words))
        rules[f"statement{i}"] = [*forms, f"{forms[0]} '[' options{i} ']'"]
        rules[f"options{i}"] = ["%empty", f"options{i} {chance.choice(hard)} STRING"]

    return yacc(rules, ["ID", "NUMBER", "STRING", *soft, *hard], OPERATORS)


def c_like(levels: int, contexts: int) -> str:
    """Layered expressions in many contexts, each of which gets its own copy of their states."""
    operators = [[f"OP{level}_{i}" for i in range(3)] for level in range(levels)]
    closers = [f"END{i}" for i in range(contexts)]
    rules = {
        "block": ["%empty", "block statement"],
        "statement": ["'{' block '}'", *(f"BEGIN{i} level0 END{i}" for i in range(contexts))],
    }
    for level, own in enumerate(operators):
        tighter = f"level{level + 1}"
        rules[f"level{level}"] = [tighter, *(f"level{level} {op} {tighter}" for op in own)]
    rules[f"level{levels}"] = ["postfix", *(f"'{op}' level{levels}" for op in "-+!~*&")]
    rules["postfix"] = ["ID", "NUMBER", "STRING", "'(' level0 ')'", "postfix '[' level0 ']'",
                        "postfix '(' ')'", "postfix '(' arguments ')'", "postfix '.' ID"]
    rules["arguments"] = ["level0", "arguments ',' level0"]
    tokens = ["ID", "NUMBER", "STRING", *closers, *(f"BEGIN{i}" for i in range(contexts))]
    return yacc(rules, tokens + [op for own in operators for op in own], "")


def yacc(rules: dict[str, list[str]], tokens: list[str], operators: str) -> str:
    """Every alternative gets an action, since a real file is mostly C."""
    action = "\n    {\n      Node *n = make_node(context, __LINE__);\n"
    action += '      n->where = @$; /* kept for "}" errors */\n'
    action += "      n->flags = flags_of(context);\n      remember(context, n);\n    }\n"
    text = f"%token {' '.join(tokens)}\n"
    text += "".join(f"%left '{operator}'\n" for operator in operators) + "%%\n"
    for left, rights in rules.items():
        text += f"{left}:\n    " + "  | ".join(right + action for right in rights) + "  ;\n"
    return text


def seconds(command: list[str]) -> tuple[float, float]:
    """The elapsed time of one run, and the processor time of all its threads and children."""
    before, start = os.times(), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    used = after.children_user + after.children_system
    return time.perf_counter() - start, used - before.children_user - before.children_system


def compare(grammar: Path, phase: str, folder: Path) -> None:
    kind = "lalr" if phase == "lalr" else "canonical-lr"
    ours = [str(REFC), phase, str(grammar), "--summary"]
    theirs = ["bison", "-Wnone", f"-Flr.type={kind}", "-o", str(folder / "out.c"), str(grammar)]
    states = int(subprocess.check_output(ours, text=True).split()[1])
    subprocess.run([*theirs, "-Flr.keep-unreachable-state"], check=True)
    found = re.search(r"define YYNSTATES +(\d+)", (folder / "out.c").read_text())
    if not found or int(found[1]) != states + 1:
        sys.exit(f"{grammar.name}: refc has {states} states, and Bison should have one more")

    # The two take turns, so that a change in the machine's load falls on both.
    runs = [(*seconds(ours), *seconds(theirs)) for _ in range(RUNS)]
    wall, cpu, their_wall, their_cpu = (statistics.median(r[i] for r in runs) for i in range(4))
    print(f"{phase} {grammar.name}: {grammar.stat().st_size // 1000} KB, {states} states")
    for label, own, other in ("elapsed", wall, their_wall), ("processor", cpu, their_cpu):
        print(f"  {label:9}  refc {own:.2f} s  bison {other:.2f} s  ratio {own / other:.2f}")


def main() -> None:
    os.environ["REFC_JAVA_OPTIONS"] = "-Xmx512m"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for phase, text in ("lalr", sql_like(256, 560)), ("lr1", c_like(15, 45)):
            (folder / "generated.y").write_text(text)
            compare(folder / "generated.y", phase, folder)
        for path in sys.argv[1:]:
            compare(Path(path), "lalr", folder)


if __name__ == "__main__":
    main()
