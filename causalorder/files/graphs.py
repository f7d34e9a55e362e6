"""Readers for DOT, dagitty text and bnlearn model strings.

dagitty's syntax is DOT's with more arrows, which DOT libraries reject, so one reader serves both.
"""

import re
from itertools import product

from ..core.dags import DagModel, digraph
from ..core.errors import CausalOrderError
from ..core.notation import Arc
from .tokens import Tokens

ARROWS = ("<->", "@->", "<-@", "@-@", "--@", "@--", "->", "<-", "--")
WORD = r"<(?!-)(?:[^<>]|<[^<>]*>)*>|-?[\w.]+"


class DotReader:
    def __init__(self, text: str) -> None:
        self.tokens = Tokens(text, WORD, "|".join(ARROWS))
        self.labels: dict[str, str] = {}
        self.arcs: list[tuple[str, str]] = []

    def read(self) -> DagModel:
        self.tokens.accept("strict")
        self.tokens.skip()
        if self.tokens.peek() != "{":
            self.tokens.name()
        self.block("forward")
        if self.tokens.peek():
            self.tokens.fail(f"{self.tokens.peek()!r} stands after the graph's closing brace", 0)
        # Some tools number the nodes and keep the names in labels.
        numbered = all(re.fullmatch(r"(?i)(n|node)?_?\d+", node) for node in self.labels)
        usable = numbered and len(set(self.labels.values())) == len(self.labels)
        name = {node: label if usable else node for node, label in self.labels.items()}
        return DagModel(digraph(name.values(), [(name[u], name[v]) for u, v in self.arcs]))

    def block(self, direction: str) -> list[str]:
        tokens, inside = self.tokens, []
        tokens.expect("{")
        while not tokens.accept("}"):
            if tokens.accept("edge"):
                direction = self.attributes().get("dir", direction)
            elif tokens.accept("graph", "node"):
                self.attributes()
            elif not tokens.accept(";", ","):
                inside += self.chain(direction)
        return inside

    def chain(self, direction: str) -> list[str]:
        groups, arrows = [self.operand(direction)], []
        while arrow := self.tokens.accept(*ARROWS):
            arrows.append(arrow)
            groups.append(self.operand(direction))
        settings = self.attributes()
        if not arrows and len(groups[0]) == 1 and settings.get("label", r"\N") != r"\N":
            self.labels[groups[0][0]] = settings["label"]
        direction = settings.get("dir", direction)
        for left, arrow, right in zip(groups, arrows, groups[1:], strict=False):
            arrow = (
                {"back": "<-", "both": "<->", "none": "--"}.get(direction, arrow)
                if arrow == "->"
                else arrow
            )
            for u, v in product(left, right):
                if arrow not in ("->", "<-"):
                    self.tokens.fail(
                        f"{u} {arrow} {v} is not a one-way arc, so this graph is no DAG"
                    )
                if settings.get("style") != "invis":
                    self.arcs.append((u, v) if arrow == "->" else (v, u))
        return [node for group in groups for node in group]

    def operand(self, direction: str) -> list[str]:
        tokens = self.tokens
        if tokens.accept("subgraph") and tokens.peek() != "{":
            tokens.name()
        if tokens.peek() == "{":
            return self.block(direction)
        node = tokens.name()
        if tokens.accept("="):  # a setting of the graph, not a node
            tokens.name()
            return []
        while tokens.accept(":"):  # a port
            tokens.name()
        self.labels.setdefault(node, node)
        return [node]

    def attributes(self) -> dict[str, str]:
        tokens, settings = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = tokens.name()
                settings[key] = tokens.name() if tokens.accept("=") else ""
                tokens.accept(",", ";")
        return settings


def read_model_string(text: str) -> DagModel:
    """bnlearn's `[a][b][c|a:b]`."""
    nodes: list[str] = []
    arcs: list[Arc] = []
    for item in re.finditer(r"\[([^\[\]|:]+)(?:\|([^\[\]|]+))?\]|\S.{0,20}", text):
        line = text.count("\n", 0, item.start()) + 1
        if not item[1] or item[1].strip() in nodes:
            problem = f"{item[1]} is listed twice" if item[1] else f"cannot read {item[0]!r}"
            raise CausalOrderError(
                f"Line {line}: {problem}. A model string looks like [a][b][c|a:b]."
            )
        nodes.append(item[1].strip())
        arcs += [(parent.strip(), nodes[-1]) for parent in (item[2].split(":") if item[2] else ())]
    for parent, child in arcs:
        if parent not in nodes:
            raise CausalOrderError(
                f"{child} has the parent {parent!r}, which is not listed. Add [{parent}]."
            )
    return DagModel(digraph(nodes, arcs))
