"""Code for checked expressions: either for a value on the stack, or for a jump."""

import tree
from jasmin import CLASS, Method, element_prefix, float_constant, method_descriptor, prefix

ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div"}
RELATIONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}
OPPOSITES = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}


class ExpressionCode:
    def __init__(self, method: Method) -> None:
        self.method = method

    def push_as(self, expression: tree.Expression, wanted: str) -> None:
        self.push(expression)
        if (expression.type, wanted) == ("int", "float"):
            self.method.emit("i2f")

    def discard(self, expression: tree.Expression | None) -> None:
        if expression:
            self.push(expression)
            if expression.type != "void":
                self.method.emit("pop", -1)

    def push(self, expression: tree.Expression) -> None:
        emit = self.method.emit
        match expression:
            case tree.Literal():
                emit(f"ldc {constant(expression)}", +1)
            case tree.Name():
                self.method.load(expression.variable)
            case tree.Index():
                self.push(expression.array)
                self.push(expression.subscript)
                emit(element_prefix(expression.type) + "aload", -1)
            case tree.Call():
                self.call(expression)
            case tree.Assign():
                self.assign(expression)
            case tree.Unary(operator="+"):
                self.push(expression.operand)
            case tree.Unary(operator="-", operand=tree.Literal() as literal):
                # Folded, because 2147483648 is no int until it has its sign.
                emit(f"ldc -{constant(literal)}", +1)
            case tree.Unary(operator="-"):
                self.push(expression.operand)
                emit(prefix(expression.type) + "neg")
            case tree.Binary() if expression.operator in ARITHMETIC:
                self.push_as(expression.left, expression.type)
                self.push_as(expression.right, expression.type)
                emit(prefix(expression.type) + ARITHMETIC[expression.operator], -1)
            case _:
                self.push_truth(expression)

    def call(self, call: tree.Call) -> None:
        signature = call.signature
        for argument, parameter in zip(call.arguments, signature.parameters):
            self.push_as(argument, parameter)
        owner = "VC/lang/System" if signature.built_in else CLASS
        growth = (signature.result != "void") - len(call.arguments)
        self.method.emit(f"invokestatic {owner}/{call.name}{method_descriptor(signature)}", growth)

    def assign(self, assign: tree.Assign) -> None:
        match assign.target:
            case tree.Name(variable=variable):
                self.push_as(assign.value, assign.type)
                self.method.emit("dup", +1)
                self.method.store(variable)
            case tree.Index(array=array, subscript=subscript):
                self.push(array)
                self.push(subscript)
                self.push_as(assign.value, assign.type)
                self.method.emit("dup_x2", +1)
                self.method.emit(element_prefix(assign.type) + "astore", -3)

    def push_truth(self, condition: tree.Expression) -> None:
        false, end = self.method.new_label(), self.method.new_label()
        self.jump_if(False, condition, false)
        self.method.emit("iconst_1", +1)
        # The next instruction is reached without that 1 on the stack.
        self.method.emit(f"goto {end}", -1)
        self.method.place(false)
        self.method.emit("iconst_0", +1)
        self.method.place(end)

    def jump_if(self, truth: bool, condition: tree.Expression, target: str) -> None:
        """Jumps if the condition has the given truth, and otherwise falls through."""
        match condition:
            case tree.Unary(operator="!"):
                self.jump_if(not truth, condition.operand, target)
            case tree.Binary(operator="&&" | "||"):
                deciding = condition.operator == "||"
                skip = self.method.new_label()
                self.jump_if(deciding, condition.left, target if truth == deciding else skip)
                self.jump_if(truth, condition.right, target)
                self.method.place(skip)
            case tree.Binary():
                self.compare(truth, condition, target)
            case _:
                self.push(condition)
                self.method.emit(f"{'ifne' if truth else 'ifeq'} {target}", -1)

    def compare(self, truth: bool, comparison: tree.Binary, target: str) -> None:
        relation = RELATIONS[comparison.operator]
        test = relation if truth else OPPOSITES[relation]
        common = "float" if "float" in (comparison.left.type, comparison.right.type) else "int"
        self.push_as(comparison.left, common)
        self.push_as(comparison.right, common)
        if common == "float":
            # Chosen so that NaN makes the source's relation false, whichever way the jump goes.
            self.method.emit("fcmpg" if relation in ("lt", "le") else "fcmpl", -1)
            self.method.emit(f"if{test} {target}", -1)
        else:
            self.method.emit(f"if_icmp{test} {target}", -2)


def constant(literal: tree.Literal) -> str:
    match literal.kind:
        case "integer":
            return str(int(literal.text))
        case "float":
            return float_constant(literal.text)
        case "boolean":
            return "1" if literal.text == "true" else "0"
    return literal.text
