"""Prints a tree as an S-expression."""

import tree

Part = str | tree.Expression | tree.Statement | tree.Variable | tree.Function | None


def show_program(program: tree.Program) -> str:
    return node("program", *program)


def node(*parts: Part) -> str:
    """Leaves out the parts that are None."""
    return "(" + " ".join([show(part) for part in parts if part is not None]) + ")"


def show(part: Part) -> str:
    match part:
        case str():
            return part
        case tree.Function():
            parameters = node("params", *part.parameters)
            return node("function", part.result, part.name, parameters, part.body)
        case tree.Variable():
            value = part.value and node("init", part.value)
            elements = node("init-list", *part.elements) if part.elements else None
            kind = "array" if part.is_array else "var"
            return node(kind, part.base_type, part.name, part.size, value, elements)
        case tree.Block():
            return node("block", *part.variables, *part.statements)
        case tree.Evaluate():
            return node("expr", part.expression) if part.expression else "(empty)"
        case tree.If():
            return node("if", part.condition, part.then, part.otherwise)
        case tree.While():
            return node("while", part.condition, part.body)
        case tree.For():
            header = [each or "(empty)" for each in (part.start, part.condition, part.step)]
            return node("for", *header, part.body)
        case tree.Jump():
            return node(part.keyword)
        case tree.Return():
            return node("return", part.value)
        case tree.Assign():
            return node("assign", part.target, part.value)
        case tree.Binary():
            return node(part.operator, part.left, part.right)
        case tree.Unary():
            return node(part.operator, part.operand)
        case tree.Call():
            return node("call", part.name, *part.arguments)
        case tree.Index():
            return node("index", part.array, part.subscript)
        case tree.Name():
            return part.name
        case tree.Literal():
            return part.text
    raise TypeError(f"not part of a tree: {part}")
