"""Checks declarations and statements against the static rules."""

import tree
from errors import SemanticError
from scopes import Scopes
from typer import Typer


def check(program: tree.Program) -> None:
    checker = Checker()
    for declaration in program:
        if isinstance(declaration, tree.Function):
            checker.function(declaration)
        else:
            checker.variable(declaration)
    if not any(isinstance(each, tree.Function) and each.name == "main" for each in program):
        raise SemanticError(1, "there is no function main")


class Checker:
    def __init__(self) -> None:
        self.scopes = Scopes()
        self.typer = Typer(self.scopes)
        self.result = "void"

    def function(self, function: tree.Function) -> None:
        self.scopes.declare(function.line, function.name, function.signature)
        if function.name == "main" and (function.result != "int" or function.parameters):
            raise SemanticError(function.line, "main must be int main()")
        self.result = function.result
        with self.scopes.inner():
            for parameter in function.parameters:
                self.declare(parameter)
            self.contents(function.body, in_loop=False)

    def declare(self, variable: tree.Variable) -> None:
        self.scopes.declare(variable.line, variable.name, variable)
        if variable.base_type == "void":
            raise SemanticError(variable.line, f"{variable.name} cannot be void")
        if variable.size:
            self.typer.require(variable.size, "int")

    def variable(self, variable: tree.Variable) -> None:
        self.declare(variable)
        if variable.is_array:
            self.array_initialiser(variable)
        elif variable.elements:
            raise SemanticError(variable.line, "a scalar's initialiser has no braces")
        elif variable.value:
            self.typer.require(variable.value, variable.type)

    def array_initialiser(self, array: tree.Variable) -> None:
        elements = array.elements or []
        if array.value:
            raise SemanticError(array.line, "an array's initialiser needs braces")
        if not array.size and not elements:
            raise SemanticError(array.line, f"{array.name} needs a size or an initialiser")
        if array.size and len(elements) > int(array.size.text):
            raise SemanticError(array.line, f"the list is longer than {array.name}")
        for element in elements:
            self.typer.require(element, array.base_type)

    def contents(self, block: tree.Block, in_loop: bool) -> None:
        for variable in block.variables:
            self.variable(variable)
        for statement in block.statements:
            self.statement(statement, in_loop)

    def statement(self, statement: tree.Statement, in_loop: bool) -> None:
        match statement:
            case tree.Block():
                with self.scopes.inner():
                    self.contents(statement, in_loop)
            case tree.Evaluate():
                self.discarded(statement.expression)
            case tree.If():
                self.typer.require(statement.condition, "boolean")
                self.statement(statement.then, in_loop)
                if statement.otherwise:
                    self.statement(statement.otherwise, in_loop)
            case tree.While():
                self.typer.require(statement.condition, "boolean")
                self.statement(statement.body, in_loop=True)
            case tree.For():
                self.discarded(statement.start)
                if statement.condition:
                    self.typer.require(statement.condition, "boolean")
                self.discarded(statement.step)
                self.statement(statement.body, in_loop=True)
            case tree.Jump() if not in_loop:
                raise SemanticError(statement.line, f"{statement.keyword} is in no loop")
            case tree.Return():
                if (statement.value is None) != (self.result == "void"):
                    raise SemanticError(statement.line, f"this function returns {self.result}")
                if statement.value:
                    self.typer.require(statement.value, self.result)

    def discarded(self, expression: tree.Expression | None) -> None:
        if expression and self.typer.type_of(expression).endswith("[]"):
            raise SemanticError(expression.line, "an array needs a subscript here")
