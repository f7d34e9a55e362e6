"""What a cell has displayed, as HTML. Activities are left to lesson.py."""

import re
from base64 import b64encode
from typing import Any

from markupsafe import Markup
from nbconvert.filters.ansi import strip_ansi

from ...activities.markup import NOTHING, joined, paragraph, tag
from ..figures import file_names
from .addresses import FIGURES
from .media_types import PICTURE
from .pages import fitted_table, from_markdown

WIDGET = "application/vnd.jupyter.widget-view+json"
Output = Any  # as nbformat gives it


def output_html(output: Output) -> Markup:
    if output.output_type == "stream":
        # A warning would name the folders of the computer that built the site.
        return printed(output.text) if output.name == "stdout" else NOTHING
    if output.output_type == "error":
        return printed(f"{output.ename}: {output.evalue}")
    data = output.data
    if PICTURE in data:
        return picture(data[PICTURE])
    if WIDGET in data:
        return paragraph("There is a widget here that works only in the notebook.", "notice")
    if "text/html" in data:
        html = re.sub(r"(?s)<table>.*?</table>", fitted_if_plain, data["text/html"])
        return tag("div", Markup(html), css="displayed", tabindex=0)
    for kind in ("text/markdown", "text/latex"):
        if kind in data:
            return Markup(from_markdown(data[kind]))
    return image(data, output.metadata) or printed(data.get("text/plain", ""))


def fitted_if_plain(found: re.Match[str]) -> str:
    """A phone can stack a table's rows only if each cell has one heading, at the top."""
    table = found[0]
    head, _, body = table.partition("</thead>")
    is_plain = head.count("<tr") == 1 and not re.search(r"<th|<table|span=", body)
    return fitted_table(table) if body and is_plain else table


def printed(text: str) -> Markup:
    words = strip_ansi(text)  # type: ignore[no-untyped-call]
    return tag("pre", words, css="output", tabindex=0) if words else NOTHING


def picture(published: dict[str, Any]) -> Markup:
    html = Markup(published["html"])
    if number := published["figure"]:
        links = [
            tag("a", form.upper(), href=f"{FIGURES}/{name}", download="")
            for form, name in file_names(number).items()
        ]
        html += tag("p", f"Figure {number} as ", joined(links, ", "), ".", css="co-soft")
    return tag("div", html, css="co-panel picture")


def image(data: dict[str, str], metadata: dict[str, Any]) -> Markup:
    """An author's own picture, such as one from matplotlib."""
    described = data.get("text/plain", "A picture")
    for kind in ("image/svg+xml", "image/png", "image/jpeg", "image/gif"):
        if kind in data:
            is_text = kind == "image/svg+xml"
            content = b64encode(data[kind].encode()).decode() if is_text else data[kind]
            source = f"data:{kind};base64,{content}"
            width = metadata.get(kind, {}).get("width")
            return tag("p", tag("img", src=source, alt=described, width=width))
    return NOTHING
