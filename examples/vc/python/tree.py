"""The syntax tree. A type is its name, such as "int", "string" or "float[]"."""

from dataclasses import dataclass, field


@dataclass
class Expression:
    line: int
    type: str = field(default="", init=False)  # The checker fills this in.


@dataclass
class Literal(Expression):
    kind: str
    text: str


@dataclass
class Name(Expression):
    name: str
    variable: "Variable" = field(init=False)  # The checker fills this in.


@dataclass
class Index(Expression):
    array: Name
    subscript: Expression


@dataclass
class Call(Expression):
    name: str
    arguments: list[Expression]
    signature: "Signature" = field(init=False)  # The checker fills this in.


@dataclass
class Unary(Expression):
    operator: str
    operand: Expression
    is_negative_integer: bool  # True of -1, but not of -(1).


@dataclass
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@dataclass
class Assign(Expression):
    target: Expression
    value: Expression


@dataclass
class Statement:
    line: int


@dataclass
class Evaluate(Statement):
    """An expression statement, or with no expression the empty statement."""

    expression: Expression | None


@dataclass
class Block(Statement):
    variables: list["Variable"]
    statements: list[Statement]


@dataclass
class If(Statement):
    condition: Expression
    then: Statement
    otherwise: Statement | None


@dataclass
class While(Statement):
    condition: Expression
    body: Statement


@dataclass
class For(Statement):
    start: Expression | None
    condition: Expression | None
    step: Expression | None
    body: Statement


@dataclass
class Jump(Statement):
    keyword: str


@dataclass
class Return(Statement):
    value: Expression | None


@dataclass(eq=False)
class Variable:
    """A variable or a parameter. Two are equal only if they are the same declaration."""

    line: int
    base_type: str
    name: str
    is_array: bool = False
    size: Literal | None = None
    value: Expression | None = None
    elements: list[Expression] | None = None

    @property
    def type(self) -> str:
        return self.base_type + "[]" if self.is_array else self.base_type


@dataclass
class Signature:
    result: str
    parameters: list[str]
    built_in: bool


@dataclass
class Function:
    line: int
    result: str
    name: str
    parameters: list[Variable]
    body: Block

    @property
    def signature(self) -> Signature:
        return Signature(self.result, [each.type for each in self.parameters], built_in=False)


Program = list[Variable | Function]
