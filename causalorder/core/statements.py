"""Independency statements. In I(X, Z, Y) the conditioning set Z stands in the middle."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from .errors import CausalOrderError
from .notation import (
    Name,
    Names,
    alphabetical,
    are_letters,
    items_by_line,
    parse_names,
    show_set,
    split,
)

INDEPENDENT_OF = r"_\|\|_|_\|_|⫫|⊥⊥|⊥|⟂"
# A semicolon, a comma before the next I(…), or a comma that ends the line.
BETWEEN_STATEMENTS = r";|,\s*(?=I\s*\()|(?<=\)),\s*$"


@dataclass(frozen=True, eq=False)
class Statement:
    """I(xs, given, ys): once `given` is known, xs tell nothing about ys. Symmetric in the two."""

    xs: Names
    given: Names
    ys: Names
    compact: bool = False  # print {a, b} as ab, which is safe only if all names are letters

    @property
    def x(self) -> Name:
        """The left side: a name if it is a single variable, otherwise a frozenset."""
        return next(iter(self.xs)) if len(self.xs) == 1 else self.xs

    @property
    def y(self) -> Name:
        """The right side: a name if it is a single variable, otherwise a frozenset."""
        return next(iter(self.ys)) if len(self.ys) == 1 else self.ys

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Statement):
            return NotImplemented
        return self.given == other.given and {self.xs, self.ys} == {other.xs, other.ys}

    def __hash__(self) -> int:
        return hash((self.given, hash(self.xs) + hash(self.ys)))  # a sum, so the sides may swap

    def __repr__(self) -> str:
        return f"I({self._show(self.xs)}, {self._show(self.given)}, {self._show(self.ys)})"

    def as_in_textbooks(self) -> str:
        """X ⊥ Y | Z, with the conditioning set last."""
        independence = f"{show_side(self.xs)} ⊥ {show_side(self.ys)}"
        return f"{independence} | {show_side(self.given)}" if self.given else independence

    def _show(self, names: Names) -> str:
        """A set as the paper prints it: a, ab, {rain, sun} or ∅."""
        if len(names) == 1 or (names and self.compact):
            return "".join(map(str, alphabetical(names)))
        return show_set(names)


def show_side(names: Names) -> str:
    """One name by itself, and any other set in braces."""
    return str(next(iter(names))) if len(names) == 1 else show_set(names)


def parse_statement(text: str, known: Collection[Name] = ()) -> Statement:
    """Read `I(a, {c, d}, b)` or `a _||_ b | c, d`. Names are checked by the model, not here."""
    parts = _typed_parts(text, known)
    sets = [frozenset(parse_names(part, known)) for part in parts]
    if len(sets) == 3:
        xs, given, ys = sets
        if xs and ys:
            return Statement(xs, given, ys, compact=are_letters(known))
    raise CausalOrderError(
        f"Cannot read {text.strip()!r} as a statement. Write I(a, {{c, d}}, b), with the "
        "conditioning set in the middle, or a _||_ b | c, d."
    )


def _typed_parts(text: str, known: Collection[Name]) -> list[str]:
    """The texts of X, Z and Y. If there are not three, this is no statement."""
    as_in_paper = re.fullmatch(r"\s*I\s*\((.*)\)\s*", text)
    parts = split(as_in_paper[1], ",") if as_in_paper else _textbook_parts(text)
    if len(parts) != 3:
        return parts
    left, given, right = parts
    # A 0 in the middle is how people type ∅, unless the variables are numbers.
    if given == "0" and not any(str(name).isdigit() for name in (*known, left, right)):
        given = ""
    return [left, given, right]


def _textbook_parts(text: str) -> list[str]:
    """The parts of `X _||_ Y | Z`, in the paper's order."""
    bare = text.strip().removeprefix("(").removesuffix(")")
    sides = split(bare, INDEPENDENT_OF)
    if len(sides) != 2:
        return []
    left, rest = sides
    right, *given = split(rest, r"\|")
    if not given:
        return [left, "", right]
    return [left, *given, right]


def parse_statements(text: str, known: Collection[Name] = ()) -> list[Statement]:
    """Read statements separated by semicolons or line ends."""
    statements = []
    for line, item in items_by_line(text, BETWEEN_STATEMENTS):
        try:
            statements.append(parse_statement(item, known))
        except CausalOrderError as error:
            raise CausalOrderError(f"Line {line}: {error}") from None
    return statements


def guess_variables(statements: Collection[Statement]) -> list[Name]:
    """The names used. Beside single letters, `abc` is taken as a, b and c, but `age` is not."""
    words: set[Name] = set()
    for statement in statements:
        words |= statement.xs | statement.given | statement.ys
    letters = {word for word in words if are_letters([word])}
    longer = [str(word) for word in words - letters]
    if letters and all(_is_run_of_letters(word, letters) for word in longer):
        return alphabetical(letters.union(*longer))
    return alphabetical(words)


def _is_run_of_letters(word: str, letters: set[Name]) -> bool:
    """Are its letters in alphabetical order with no repeat, or all used on their own as well?"""
    if not are_letters(word):
        return False
    return list(word) == sorted(set(word)) or set(word) <= letters
