"""A notebook that has been run, as the body of a page and the files that go with it."""

from dataclasses import replace
from hashlib import sha256

from markupsafe import Markup

from ...activities.markup import NOTHING, joined, tag
from ...pages.live import Live, as_script
from .addresses import STATES
from .links import Links
from .media_types import ACTIVITY, PICTURE
from .notebooks import NOTEBOOK_ONLY, Cell, Content, has_tag
from .outputs import Output, output_html
from .pages import code_block, from_markdown

# The code that opens these gives their answers away, or says nothing.
WITHOUT_CODE = ("prediction", "exercise", "overview", "code")


def states_file(live: Live) -> str:
    """Named by its content, so that a browser's cache never pairs it with another page."""
    return f"{STATES}/{sha256(live.packed.encode()).hexdigest()[:16]}.js"


def panel_of(live: Live, files: dict[str, str]) -> Markup:
    """The activity's HTML. The file of its states is added to `files`."""
    files[states_file(live)] = as_script(live.packed)
    return live.panel(states_file(live))


class LessonPage:
    def __init__(self, notebook: Content, links: Links) -> None:
        self.states: dict[str, str] = {}  # the text of each file of states, by its path
        self.figures: set[int] = set()  # the paper's, by number
        self.troubles: list[str] = []  # with its formulas and widgets
        self._links = links
        self._anchors: set[str] = set()
        self._predictions = 0
        shown = [cell for cell in notebook.cells if not has_tag(cell, NOTEBOOK_ONLY)]
        self.body = joined(map(self._cell, shown))

    def _cell(self, cell: Cell) -> Markup:
        if cell.cell_type == "markdown":
            html = from_markdown(cell.source, self.troubles.append)
            return self._links.fitted(html, cell.get("attachments"))
        if cell.cell_type != "code" or not cell.source.strip():
            return NOTHING
        data = [output.get("data", {}) for output in cell.outputs]
        scripts = [each[ACTIVITY]["script"] for each in data if ACTIVITY in each]
        shows_a_figure = any(each.get(PICTURE, {}).get("figure") for each in data)
        outputs = joined(map(self._output, cell.outputs))
        code = Markup(code_block(cell.source))
        is_folded = cell.metadata.get("jupyter", {}).get("source_hidden")
        if is_folded or any(script in WITHOUT_CODE for script in scripts):
            return outputs
        if scripts or shows_a_figure:
            return outputs + tag("details", tag("summary", "The code"), code, css="its-code")
        return code + outputs

    def _output(self, output: Output) -> Markup:
        data = output.get("data", {})
        if ACTIVITY in data:
            return self._activity(Live(**data[ACTIVITY]))
        if PICTURE not in data:
            return self._links.fitted(output_html(output))
        if data[PICTURE]["figure"]:
            self.figures.add(data[PICTURE]["figure"])
        return output_html(output)

    def _activity(self, live: Live) -> Markup:
        anchor = live.anchor
        if live.script == "prediction":
            self._predictions += 1
            anchor = f"prediction-{self._predictions}"
        live = replace(live, anchor="" if anchor in self._anchors else anchor)
        self._anchors.add(anchor)
        if live.trouble:
            self.troubles.append(live.trouble)
        return panel_of(live, self.states)
