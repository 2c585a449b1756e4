"""The error that rejects a program. Only the first is marked, so no phase recovers."""


class CompileError(Exception):
    def __init__(self, line: int, kind: str, message: str) -> None:
        super().__init__(f"{line}: {kind} error: {message}")


class SemanticError(CompileError):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(line, "semantic", message)
