"""HTML as its differences from HTML that the browser already has.

Both are cut into pieces. What is sent has a number for each piece that the browser has, and the
text of each other piece. scripts/surface.js joins them again.
"""

import re

Recipe = list[int | str]
CUT = re.compile(r"<(?=g |li\b|div |button |tr\b)")  # where one thing on the screen begins


def pieces_of(html: str) -> list[str]:
    """The pieces that, joined by `<`, give the HTML."""
    return CUT.split(html)


def recipe_for(pieces: list[str], stock: list[str]) -> Recipe:
    """Each piece as its place in the stock or, if it is not there, as it is."""
    place = {piece: k for k, piece in enumerate(stock)}
    return [place.get(piece, piece) for piece in pieces]


def new_letters(recipe: Recipe) -> int:
    """How much of the HTML the stock does not supply."""
    return sum(len(piece) for piece in recipe if isinstance(piece, str))
