"""Jasmin's spelling of types and constants, and a method that works out its own limits."""

import tree

CLASS = "Program"
DESCRIPTORS = {
    "int": "I",
    "float": "F",
    "boolean": "Z",
    "void": "V",
    "string": "Ljava/lang/String;",
}


def descriptor(type_name: str) -> str:
    if type_name.endswith("[]"):
        return "[" + DESCRIPTORS[type_name.removesuffix("[]")]
    return DESCRIPTORS[type_name]


def method_descriptor(signature: tree.Signature) -> str:
    return f"({''.join(map(descriptor, signature.parameters))}){descriptor(signature.result)}"


def field(variable: tree.Variable) -> str:
    """A global's name and descriptor. The _ keeps a name such as `static` from being a keyword."""
    return f"_{variable.name} {descriptor(variable.type)}"


def prefix(type_name: str) -> str:
    """The first letter of an instruction on this type, as in iload and fadd."""
    return {"int": "i", "boolean": "i", "float": "f"}.get(type_name, "a")


def element_prefix(type_name: str) -> str:
    return "b" if type_name == "boolean" else prefix(type_name)


def float_constant(literal: str) -> str:
    mantissa, _, exponent = literal.upper().partition("E")
    whole, _, fraction = mantissa.partition(".")
    return f"{whole or 0}.{fraction or 0}E{exponent or 0}"


class Method:
    def __init__(self, header: str) -> None:
        self.header = header
        self.lines: list[str] = []
        self.slots: dict[tree.Variable, int] = {}
        self.labels = 0
        self.depth = 0
        self.deepest = 0

    def emit(self, instruction: str, growth: int = 0) -> None:
        """Adds an instruction, which leaves the stack deeper by `growth`."""
        self.lines.append("  " + instruction)
        self.depth += growth
        self.deepest = max(self.deepest, self.depth)

    def allocate(self, variable: tree.Variable) -> None:
        self.slots[variable] = len(self.slots)

    def new_label(self) -> str:
        self.labels += 1
        return f"L{self.labels}"

    def place(self, label: str) -> None:
        self.lines.append(label + ":")

    def load(self, variable: tree.Variable) -> None:
        self.access(variable, "load", "getstatic", +1)

    def store(self, variable: tree.Variable) -> None:
        self.access(variable, "store", "putstatic", -1)

    def access(self, variable: tree.Variable, if_local: str, if_global: str, growth: int) -> None:
        if variable in self.slots:
            self.emit(f"{prefix(variable.type)}{if_local} {self.slots[variable]}", growth)
        else:
            self.emit(f"{if_global} {CLASS}/{field(variable)}", growth)

    def text(self) -> str:
        # The JVM's main has one parameter that is no variable of the program.
        limits = [f"  .limit stack {self.deepest}", f"  .limit locals {max(1, len(self.slots))}"]
        return "\n".join([f".method {self.header}", *limits, *self.lines, ".end method"])
