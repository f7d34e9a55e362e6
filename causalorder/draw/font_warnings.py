"""The warning that a file for print has boxes in place of some characters."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from ..core.notation import in_words


class MissingFont(UserWarning):
    """No installed font has some characters of a file that has been written."""


def warn_of_boxes(characters: str) -> None:
    warnings.warn(
        f"No installed font has {in_words(characters)}, so boxes are printed in their place. "
        "Install a font for that script, such as one of the Noto family, and try again.",
        MissingFont,
        stacklevel=3,
    )


@contextmanager
def missing_fonts() -> Iterator[list[str]]:
    """After the block, this list holds its MissingFont warnings. Others are shown as ever."""
    sentences: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", MissingFont)
        yield sentences
    for each in caught:
        if each.category is not MissingFont:
            warnings.showwarning(each.message, each.category, each.filename, each.lineno)
        elif str(each.message) not in sentences:
            sentences.append(str(each.message))
