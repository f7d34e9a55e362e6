"""What the puzzles share: neighbours in the strip change places, and nothing else moves."""

from ...core.errors import CausalOrderError
from ...widgets.panel import Panel


class SwapPanel(Panel):
    def do_swap(self, position: str) -> None:
        raise NotImplementedError

    def do_shift(self, positions: str) -> None:
        start, end = sorted(map(int, positions.split()))
        if end - start != 1:
            raise CausalOrderError("In a puzzle, a variable moves one place at a time.")
        self.do_swap(str(start))
