"""`load`: any network or table, recognised by its content."""

import os
import re
from pathlib import Path
from typing import Any

import networkx as nx

from ..core.dags import DagModel
from ..core.errors import CausalOrderError
from ..core.graphoids import StatementModel
from ..core.models import Model
from ..core.statements import INDEPENDENT_OF
from .disk import check_length, decode, read_bytes
from .graphs import DotReader, read_model_string
from .tokens import SKIPPED

NETWORK_FORMS = {
    "bif": r"(network|variable)\b[^{,]*\{",
    "dot": r"(?i:strict\s+)?(?i:digraph|graph|dag|pdag|mag|pag)\b[^{,]*\{",
    "model string": r'(\[1\] ")?\[[^\]\n]*\]\s*(\[|"|$)',
    "statements": rf"I\s*\(|[^\n]*({INDEPENDENT_OF})",
    "arrows": r"(?![^\n<>→←]*\w\t\w)([^\n]*\n){0,200}?[^\n]*(->|<-|→|←)",
}
OTHER_FORMATS = {
    r'\s*\{\s*"': "This is JSON. If it is a walkthrough, open it with explore.",
    r"\s*(<\?xml|<!--|<(BIF|smile|graphml)\b|net\s*\{)": (
        "XML and Hugin networks are not read. Save it as BIF or DOT."
    ),
}
EDGE_LISTS = (["from", "to"], ["source", "target"], ["tail", "head"], ["parent", "child"])
TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
READER_OPTIONS = ("encoding", "header", "sheet")
MODEL_OPTIONS = ("alpha", "kinds", "missing", "decimal")


def load(source: Any, **options: Any) -> Model:
    """A model from a path, from text, or from a networkx, graphviz or pandas object.

    For tables: `encoding`, `header` and `sheet`, and the keywords of DataModel.
    """
    if unknown := [name for name in options if name not in READER_OPTIONS + MODEL_OPTIONS]:
        raise CausalOrderError(
            f"load has no option {unknown[0]}. It has {', '.join(READER_OPTIONS + MODEL_OPTIONS)}."
        )
    if isinstance(source, Model):
        return source
    if isinstance(source, nx.Graph):
        return DagModel(source)  # type: ignore[arg-type]  # it refuses an undirected graph
    if hasattr(source, "iloc"):
        return table_model(source, options)
    source = getattr(source, "source", source)  # a graphviz.Digraph
    if not isinstance(source, str | os.PathLike):
        raise CausalOrderError(
            f"Cannot load a {type(source).__name__}. "
            + (
                "Add () to call it."
                if callable(source)
                else "Give a path, text, a DiGraph or a DataFrame."
            )
        )
    typed = isinstance(source, str) and ("\n" in source or network_form(source))
    if typed and not os.path.isfile(source):  # noqa: PTH113 (pathlib raises on a long text)
        return load_bytes(str(source).encode(), "", **options)
    return load_bytes(read_bytes(source), Path(source).name, **options)


def load_bytes(content: bytes, name: str = "", **options: Any) -> Model:
    """An uploaded or pasted file. Errors begin with its name."""
    check_length(name or "The text", len(content))
    try:
        return read_content(content, Path(name).suffix.lower(), options)
    except CausalOrderError as error:
        raise CausalOrderError(f"{name}: {error}" if name else str(error)) from None


def network_form(text: str) -> str | None:
    preamble = re.match(rf"(?:{SKIPPED})*", text, re.S)
    start = text[preamble.end() if preamble else 0 :][:100_000]
    return next((form for form, sign in NETWORK_FORMS.items() if re.match(sign, start)), None)


def read_content(content: bytes, suffix: str, options: dict[str, Any]) -> Model:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise CausalOrderError(
            "This is an old or password-protected Excel file. Save it as xlsx or CSV."
        )
    if content.startswith(b"PK\x03\x04"):
        from .tables import read_workbook

        return table_model(
            read_workbook(content, options.get("header"), options.get("sheet")), options
        )
    text, notes = decode(content, options.get("encoding"))
    for sign, advice in OTHER_FORMATS.items():
        if re.match(sign, text):
            raise CausalOrderError(advice)
    form = network_form(text)
    if form is None or suffix in TABLE_SUFFIXES:
        form = {".bif": "bif", ".dot": "dot", ".gv": "dot"}.get(suffix) if text.strip() else None
    if form:
        if given := [name for name in MODEL_OPTIONS if options.get(name)]:
            raise CausalOrderError(f"This is a network, and the option {given[0]} is for tables.")
        return read_network(text, form)
    from .tables import read_delimited

    frame = read_delimited(text, options.get("header"))
    frame.attrs["notes"] += notes
    return table_model(frame, options)


def read_network(text: str, form: str) -> Model:
    if form == "bif":
        from .bif import BifReader

        return BifReader(text).read()
    if form == "dot":
        return DotReader(text).read()
    if form == "model string":
        return read_model_string(re.sub(r'^\s*\[1\] "(.*)"\s*$', r"\1", text))  # as R prints it
    return StatementModel(text) if form == "statements" else DagModel(text)


def table_model(frame: Any, options: dict[str, Any]) -> Model:
    from ..data.model import DataModel

    if [
        str(name).lower() for name in frame.columns if name != ""
    ] in EDGE_LISTS and not options.get("kinds"):
        arcs = [(str(u).strip(), str(v).strip()) for u, v in frame.iloc[:, -2:].to_numpy()]
        if len(set(arcs)) == len(arcs) and all(map(all, arcs)):
            return DagModel(nx.DiGraph(arcs))
    return DataModel(frame, **{name: options[name] for name in MODEL_OPTIONS if name in options})
