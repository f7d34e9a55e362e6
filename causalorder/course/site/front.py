"""The pages that no notebook makes: the front page and, for our own course, the manual."""

import re
from importlib.metadata import PackageNotFoundError, metadata

from markupsafe import Markup

from ...activities.explorer.state import exploration
from ...activities.markup import authors_text, bullets, joined, tag
from ...files.walkthroughs import Walkthrough
from ...pages.document import document
from ...pages.live import Live
from .. import examples
from ..copies import lessons_folder
from ..walkthrough_sources import named
from . import notebook_steps, own_model
from .addresses import page_name
from .frame import FRONT_PAGE, Frame, progress_fold
from .lesson import panel_of
from .linked_activities import live_explorer
from .links import Links
from .pages import from_markdown

OUR_TITLE = "Causal orderings"
WELCOME = f"""
# {OUR_TITLE}

Put variables in a row, and their independencies fix a graph, but a poor row costs needless arcs.
Remco Bouckaert's [1992 paper](https://arxiv.org/abs/1303.5392) repairs the row step by step, and
never gives up an independence on the way. This is a course on that paper, in which you make the
moves yourself.

**Press Reversal, Reunion and Unclique in turn**, and watch the arc between *a* and *b* go.
"""
GO_ON = """
The [five-minute start](00_start_here.html) explains what you see. Or bring
[a model of your own](explore.html).

## The course
"""
MANUAL = "manual.html"
FORMER_PAGES = {"arc-reversal.html": "04_arc_reversal.html"}  # so that links to them still arrive


def plain_front(frame: Frame, overview: Live) -> dict[str, str]:
    files: dict[str, str] = {}
    heading = tag("h1", authors_text(frame.title))
    body = heading + frame.contents() + progress_fold(panel_of(overview, files))
    return files | {FRONT_PAGE: frame.page(FRONT_PAGE, frame.title, body, is_live=True)}


def tool_pages(frame: Frame, is_ours: bool) -> dict[str, str]:
    """The page for a visitor's own model, and the steps to the notebook. Every site has them."""
    files: dict[str, str] = {}
    explorer, workbench = (panel_of(live, files) for live in own_model.own_model_panels())
    body = own_model.own_model_body(explorer, workbench)
    files[frame.explore_page] = frame.page(frame.explore_page, own_model.TITLE, body, is_live=True)
    steps = notebook_steps.notebook_steps(frame.repository, is_ours)
    return files | {frame.steps_page: frame.page(frame.steps_page, notebook_steps.TITLE, steps)}


def our_pages(frame: Frame) -> dict[str, str]:
    """The front page with its explorer, and the manual, by their paths."""
    docs = lessons_folder().with_name("docs")
    names = sorted(path.name for path in docs.glob("*.md"))
    files: dict[str, str] = {}
    manual = []
    for name in names:
        text = (docs / name).read_text("utf-8")
        title = text.splitlines()[0].lstrip("# ")
        html = from_markdown(text.replace("](../notebooks/", "]("))
        links = Links(docs, [*names, *(notebook.file for notebook in frame.notebooks)])
        files[page_name(name)] = frame.page(page_name(name), title, links.fitted(html))
        manual.append(tag("a", title, href=page_name(name)))
    files[MANUAL] = frame.page(MANUAL, "The manual", tag("h1", "The manual") + bullets(manual))

    start = Walkthrough(examples.figure_6(), title=named("Figure 6", examples.EXAMPLES))
    state = exploration(start, examples.EXAMPLES, parts=frozenset(["operators"]))
    explorer = live_explorer(state, {"as the text says": ["Reversal", "Reunion", "Unclique"]})
    body = joined(
        [
            Markup(from_markdown(WELCOME)),
            panel_of(explorer, files),
            Markup(from_markdown(GO_ON)),
            frame.contents(),
            tag("p", tag("a", "The manual", href=MANUAL), " is for lecturers and programmers."),
        ]
    )
    files[FRONT_PAGE] = frame.page(FRONT_PAGE, frame.title, body, is_live=True)
    return files | {old: forwarding(new) for old, new in FORMER_PAGES.items()}


def forwarding(page: str) -> str:
    refresh = tag("meta", http_equiv="refresh", content=f"0; url={page}")
    return document(OUR_TITLE, refresh, tag("main", tag("a", "This page has moved.", href=page)))


def known_repository() -> str:
    """The one that `make binder` has written into the README, if it has."""
    readme = lessons_folder().parent / "README.md"
    try:
        text = readme.read_text("utf-8") if readme.is_file() else str(metadata("causalorder"))
    except PackageNotFoundError:
        text = ""
    found = re.search(r"mybinder\.org/v2/gh/([\w.-]+/[\w.-]+)/", text)
    return found[1] if found else ""
