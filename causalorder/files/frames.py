"""What a table of cells is: observations, a list of arcs, or a matrix. In doubt, it asks."""

import re
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd

from ..core.dags import DagModel
from ..core.errors import CausalOrderError
from ..data.numbers import GAPS, read_number
from .graphs import limited_dag
from .limits import MOST
from .titles_and_totals import TOTALS

# Headings that name the two ends of an arc, and those that could as well name two measurements.
ENDS = [("from", "to"), ("source", "target"), ("tail", "head"), ("src", "dst"), ("node1", "node2")]
KIN = [("parent", "child"), ("cause", "effect"), ("parents", "children")]
EITHER = 'Say which: format="edges" or format="table" (--format on the command line).'
Pairs = list[tuple[str, str]]


def end_columns(headings: list[Any]) -> tuple[int, int] | None:
    words = ["".join(filter(str.isalnum, str(heading).lower())) for heading in headings]
    known = (pair for pair in ENDS + KIN if set(pair) <= set(words))
    return next(((words.index(tail), words.index(head)) for tail, head in known), None)


def pairs_in(frame: pd.DataFrame) -> Pairs:
    """From the columns that are headed as ends, or else from the first two that have a name."""
    named = [k for k, heading in enumerate(frame.columns) if heading != ""]
    if len(named) < 2:
        raise CausalOrderError("A list of arcs needs two columns: the tails, and the heads.")
    cells = frame.iloc[:, list(end_columns(list(frame.columns)) or named[:2])].astype(object)
    return [(str(u).strip(), str(v).strip()) for u, v in cells.where(cells.notna(), "").to_numpy()]


def is_graph(pairs: Pairs) -> bool:
    """Could these be the arcs of a DAG, each listed about once?"""
    fresh = 3 * len(set(pairs)) > 2 * len(pairs)
    return fresh and nx.is_directed_acyclic_graph(nx.DiGraph(pairs))


def is_edge_list(frame: pd.DataFrame) -> bool:
    """Raises where both readings are plausible."""
    ends = end_columns(list(frame.columns))
    if (
        frame.shape[1] < 2
        or frame.empty
        or (not ends and (frame.shape[1] > 5 or len(frame) > MOST["arcs"]))
    ):
        return False
    pairs = pairs_in(frame)
    tails, heads = ({pair[k] for pair in pairs} for k in (0, 1))
    numbers = [
        read_number(name) if "," not in name else read_number(name, ",") for name in tails | heads
    ]
    if any(number is not None and number % 1 for number in numbers) or 2 * len(set(pairs)) <= len(
        pairs
    ):
        return False
    counted = all(number is not None for number in numbers)
    if ends:
        kin = str(frame.columns[ends[0]]).lower().strip() in dict(KIN)
        if is_graph(pairs) and not (kin and counted):
            return True
        doubt = "they are whole numbers" if is_graph(pairs) else "they repeat, or close a cycle"
        raise CausalOrderError(
            f"The headings suggest arcs, but {doubt}: are these observations? {EITHER}"
        )
    linked = len(tails & heads) >= 0.15 * len(tails | heads) and len(set(pairs)) == len(pairs)
    if linked and is_graph(pairs) and (frame.shape[1] == 2 or not counted):
        raise CausalOrderError(
            f"The first two columns could be the arcs of a graph, or observations. {EITHER}"
        )
    return False


def dag_of_edges(frame: pd.DataFrame) -> DagModel:
    """A row with a tail and no head lists a node by itself."""
    pairs = pairs_in(frame)
    for row, (tail, head) in zip(frame.index, pairs, strict=True):
        if head and not tail:
            place = "Line" if frame.index.name == "line" else "Row"
            raise CausalOrderError(f"{place} {row} has an arc to {head}, from nothing.")
    if pairs[1:] and not pairs[-1][1] and re.fullmatch(TOTALS, str(pairs[-1][0])):
        frame.attrs["notes"] = [
            *frame.attrs.get("notes", ()),
            f"Left out the last row, {pairs.pop()[0]}.",
        ]
    nodes = dict.fromkeys(name for pair in pairs for name in pair if name)
    return limited_dag(nodes, [pair for pair in pairs if pair[1]])


def square_part(frame: pd.DataFrame) -> pd.DataFrame | None:
    """The numbers of a matrix, less any row names; None if this is no matrix."""
    if frame.shape[1] == len(frame) + 1:
        if [str(name).strip() for name in frame.iloc[:, 0]] != list(map(str, frame.columns[1:])):
            return None
        frame = frame.iloc[:, 1:]
    if frame.shape[1] != len(frame) or len(frame) < 2:
        return None

    def value(cell: object) -> float | None:
        word = str(cell).strip().lower()
        return 0 if word in GAPS | {"false"} else 1 if word == "true" else read_number(word)

    numbers = frame.map(value).astype(float)
    return None if numbers.isna().any(axis=None) else numbers


def refuse_matrix(frame: pd.DataFrame) -> None:
    if (square := square_part(frame)) is None:
        return
    values = square.to_numpy()
    if square.shape != frame.shape or not values.diagonal().any() or np.allclose(values, values.T):
        raise CausalOrderError(
            "This is a matrix. If an entry means an arc from its row to its column, use "
            'format="matrix" (--format on the command line). For observations, use format="table". '
            "Give correlations to DataModel.from_correlations."
        )


def dag_of_matrix(frame: pd.DataFrame) -> DagModel:
    if (square := square_part(frame)) is None:
        raise CausalOrderError("A matrix needs numbers, and the same names across and down.")
    names = list(square.columns)
    return limited_dag(names, [(names[u], names[v]) for u, v in np.argwhere(square.to_numpy())])
