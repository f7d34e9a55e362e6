"""A token stream that knows its line, for the DOT, dagitty and BIF readers."""

import re
from typing import NoReturn

from ..core.errors import CausalOrderError
from ..core.notation import QUOTED

SKIPPED = r"\s+|//[^\n]*|/\*.*?\*/|(?<![^\n])[ \t]*#[^\n]*"


class Tokens:
    def __init__(self, text: str, word: str, symbol: str) -> None:
        pattern = rf"(?:{SKIPPED})|(?P<name>{QUOTED}|{word})|(?P<symbol>{symbol}|.)"
        self._text, self._next = text, 0
        self._tokens = [match for match in re.finditer(pattern, text, re.S) if match.lastgroup]

    def peek(self) -> str:
        """The next token as written; empty at the end."""
        return self._tokens[self._next][0] if self._next < len(self._tokens) else ""

    def skip(self) -> str:
        token = self.peek() or self.fail("the text ends too soon")
        self._next += 1
        return token

    def accept(self, *options: str) -> str:
        return self.skip() if self.peek().lower() in options else ""

    def expect(self, wanted: str) -> None:
        if not self.accept(wanted):
            self._missing(repr(wanted))

    def name(self) -> str:
        if not self.peek() or self._tokens[self._next].lastgroup != "name":
            self._missing("a name")
        word = self.skip()
        return re.sub(r'\\(["\\])|\\\n', r"\1", word[1:-1]) if word[0] == '"' else word

    def fail(self, problem: str, back: int = 1) -> NoReturn:
        """Blame the line of the token just read."""
        at = min(max(self._next - back, 0), len(self._tokens) - 1)
        line = self._text.count("\n", 0, self._tokens[at].start()) + 1
        raise CausalOrderError(f"Line {line}: {problem}.")

    def _missing(self, wanted: str) -> NoReturn:
        self.fail(
            f"expected {wanted} but found {repr(self.peek()) if self.peek() else 'the end'}", 0
        )
