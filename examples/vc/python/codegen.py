"""Translates a checked program to one Jasmin class, of static fields and static methods."""

import tree
from expression_code import ExpressionCode
from jasmin import CLASS, Method, element_prefix, field, method_descriptor, prefix


def generate(program: tree.Program) -> str:
    variables = [each for each in program if isinstance(each, tree.Variable)]
    functions = [each for each in program if isinstance(each, tree.Function)]
    fields = [f".field static {field(each)}" for each in variables]
    methods = [entry_point(variables), *map(function_method, functions)]
    return "\n".join([f".class public {CLASS}", ".super java/lang/Object", *fields, *methods])


def entry_point(variables: list[tree.Variable]) -> str:
    """The JVM's main, which sets the globals and then calls the program's."""
    method = Method("public static main([Ljava/lang/String;)V")
    code = StatementCode(method, "void")
    for variable in variables:
        code.initialise(variable)
    method.emit(f"invokestatic {CLASS}/main()I", +1)
    method.emit("return")
    return method.text()


def function_method(function: tree.Function) -> str:
    method = Method(f"static {function.name}{method_descriptor(function.signature)}")
    for parameter in function.parameters:
        method.allocate(parameter)
    code = StatementCode(method, function.result)
    code.statement(function.body)
    # The verifier refuses a method that can run off its end.
    if function.result != "void":
        method.emit(prefix(function.result) + "const_0", +1)
    code.leave()
    return method.text()


class StatementCode:
    def __init__(self, method: Method, result: str) -> None:
        self.method = method
        self.result = result
        self.expressions = ExpressionCode(method)
        self.loops: list[dict[str, str]] = []  # Where break and continue go in each open loop.

    def initialise(self, variable: tree.Variable) -> None:
        if variable.is_array:
            self.create_array(variable)
        elif variable.value:
            self.expressions.push_as(variable.value, variable.type)
            self.method.store(variable)

    def create_array(self, array: tree.Variable) -> None:
        elements = array.elements or []
        self.method.emit(f"ldc {int(array.size.text) if array.size else len(elements)}", +1)
        self.method.emit(f"newarray {array.base_type}")
        # Stored first, because an element's initialiser can use the array.
        self.method.store(array)
        for index, element in enumerate(elements):
            self.method.load(array)
            self.method.emit(f"ldc {index}", +1)
            self.expressions.push_as(element, array.base_type)
            self.method.emit(element_prefix(array.base_type) + "astore", -3)

    def statement(self, statement: tree.Statement) -> None:
        match statement:
            case tree.Block():
                for variable in statement.variables:
                    self.method.allocate(variable)
                    self.initialise(variable)
                for inner in statement.statements:
                    self.statement(inner)
            case tree.Evaluate():
                self.expressions.discard(statement.expression)
            case tree.If():
                self.choice(statement)
            case tree.While():
                self.loop(statement.condition, statement.body, None)
            case tree.For():
                self.expressions.discard(statement.start)
                self.loop(statement.condition, statement.body, statement.step)
            case tree.Jump():
                self.method.emit(f"goto {self.loops[-1][statement.keyword]}")
            case tree.Return():
                if statement.value:
                    self.expressions.push_as(statement.value, self.result)
                self.leave()

    def choice(self, statement: tree.If) -> None:
        otherwise, end = self.method.new_label(), self.method.new_label()
        self.expressions.jump_if(False, statement.condition, otherwise)
        self.statement(statement.then)
        self.method.emit(f"goto {end}")
        self.method.place(otherwise)
        if statement.otherwise:
            self.statement(statement.otherwise)
        self.method.place(end)

    def loop(
        self, condition: tree.Expression | None, body: tree.Statement, step: tree.Expression | None
    ) -> None:
        top, again, end = [self.method.new_label() for _ in range(3)]
        self.method.place(top)
        if condition:
            self.expressions.jump_if(False, condition, end)
        self.loops.append({"break": end, "continue": again})
        self.statement(body)
        self.loops.pop()
        self.method.place(again)
        self.expressions.discard(step)
        self.method.emit(f"goto {top}")
        self.method.place(end)

    def leave(self) -> None:
        if self.result == "void":
            self.method.emit("return")
        else:
            self.method.emit(prefix(self.result) + "return", -1)
