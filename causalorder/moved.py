"""Module paths of earlier releases keep importing. Nothing is loaded until it is asked for."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from types import ModuleType

# Each old module, and the modules that now hold its names.
MOVED = {
    "cli": "commands.main commands.learn",
    "core.steps": "core.narration",
    "course.coding_exercises": "course.exercises.coding_questions",
    "course.conjecture_lab": "course.labs.conjecture course.labs.hunt course.labs.census",
    "course.drills": "course.exercises.drills",
    "course.exercises": "course.exercises.catalogue",
    "course.exercises.progress": "files.progress files.progress_file widgets.surroundings",
    "course.exercises.prediction": "activities.questions.prediction",
    "course.exercises.quiz": "activities.questions.question activities.questions.exercise",
    "course.labs.swapping": "activities.strip",
    "course.model_questions": "course.exercises.model_questions",
    "course.opening": "course.comparisons course.walkthrough_sources",
    "course.operator_questions": "course.exercises.operator_questions",
    "course.question_forms": "course.exercises.question_forms course.exercises.checked_code",
    "course.sample_lab": "course.labs.samples data.experiment",
    "course.site.labs": "pages.table",
    "course.soccer_lab": "course.labs.soccer",
    "course.worksheet": "course.exercises.worksheet",
    "data.comparison": "probability.comparison",
    "data.diagnosis": "probability.diagnosis",
    "data.distributions": "probability.distributions",
    "data.edits": "probability.edits",
    "data.inference": "probability.inference",
    "data.series": "probability.series",
    "data.typed_tables": "probability.typed_tables",
    "draw.lettering": "draw.matplotlib_painter",
    "draw.listing": "core.listing",
    "draw.rows": "draw.composition",
    "draw.sketch": "draw.items draw.matplotlib_painter",
    "draw.textbook": "files.sentences",
    "files.bif": "files.networks.bif",
    "files.dot": "files.networks.dot",
    "files.frames": "files.tables.frames files.tables.matrices",
    "files.graphs": (
        "files.networks.graphs files.networks.arrows files.networks.dot files.networks.gml "
        "files.networks.graphml files.networks.model_string files.networks.pairs "
        "files.networks.tetrad"
    ),
    "files.margins": "files.tables.titles_and_totals",
    "files.mermaid": "files.networks.mermaid",
    "files.tables": (
        "files.tables.rows files.tables.delimited files.tables.workbook files.tables.headings "
        "files.tables.frames files.tables.matrices"
    ),
    "files.tables.frames": "files.tables.matrices",
    "files.titles_and_totals": "files.tables.titles_and_totals",
    "files.tokens": "files.networks.tokens",
    "launch": "course.opening course.comparisons",
    "learn_command": "commands.learn",
    "learning": "data.learning",
    "pages.explorer": "pages.playable",
    "pages.machine": "pages.table",
    "pages.typed_answers": "pages.questions",
    "pages.walks": "pages.table",
    "pages.workbench": "pages.table",
    "serving": "commands.serving",
    "widgets.arc_reversal": "activities.workbench",
    "widgets.arc_reversal.display": "activities.workbench.view",
    "widgets.arc_reversal.tables": "activities.probability_tables",
    "widgets.arc_reversal.verdicts": "activities.workbench.verdicts",
    "widgets.arc_reversal.workbench": "widgets.workbench",
    "widgets.arc_reversal.working": "activities.workbench.working",
    "widgets.atlas_lab": "course.labs.atlas",
    "widgets.axiom_lab": "course.labs.axioms",
    "widgets.explorer": "widgets.explorer",  # it was a folder for one release
    "widgets.explorer.controls": "widgets.explorer",
    "widgets.explorer.editor": "activities.explorer.editing",
    "widgets.explorer.facts": "activities.explorer.facts",
    "widgets.explorer.hints": "activities.explorer.answers core.hints",
    "widgets.explorer.history": "activities.explorer.history",
    "widgets.explorer.loader": "activities.explorer.loading",
    "widgets.explorer.moves": "activities.explorer.moves",
    "widgets.explorer.own_search": "activities.explorer.searches",
    "widgets.explorer.parts": "activities.explorer.parts",
    "widgets.explorer.picker": "activities.explorer.picker",
    "widgets.explorer.questions": "activities.swap_questions",
    "widgets.explorer.reasons": "activities.explorer.reasons",
    "widgets.explorer.saver": "activities.explorer.saving",
    "widgets.explorer.scene": "activities.explorer.scene",
    "widgets.explorer.shelf": "activities.explorer.shelf",
    "widgets.explorer.strip": "activities.strip",
    "widgets.explorer.toolbars": "activities.explorer.toolbars",
    "widgets.hints": "activities.explorer.answers core.hints",
    "widgets.history": "activities.explorer.history",
    "widgets.loader": "activities.explorer.loading",
    "widgets.markup": "activities.markup activities.views",
    "widgets.moves": "activities.explorer.moves",
    "widgets.pages": "pages",
    "widgets.pages.document": "pages.document",
    "widgets.pages.machine": "pages.table",
    "widgets.pages.playable": "pages.exports",
    "widgets.pages.playable_turns": "pages.table",
    "widgets.pages.slides": "pages.exports",
    "widgets.panel": "widgets.host widgets.surfaces",
    "widgets.picker": "activities.explorer.picker",
    "widgets.puzzle": "course.labs.puzzle",
    "widgets.quiz": "activities.questions.question activities.questions.exercise",
    "widgets.reversal_lab": "widgets.workbench activities.probability_tables",
    "widgets.saver": "activities.explorer.saving",
    "widgets.separation_lab": "course.labs.separation",
    "widgets.slides": "pages.exports",
    "widgets.transfer": "widgets.uploads",
    "widgets.views": "activities.explorer.scene activities.strip activities.explorer.facts",
}
RENAMED = {"ReversalLab": "Workbench"}


def names_of(old: str) -> dict[str, object]:
    """What the module `old` offered, gathered from where it is now."""
    names: dict[str, object] = {}
    for new in reversed(MOVED[old.removeprefix("causalorder.")].split()):
        names |= vars(import_module(f"causalorder.{new}"))
    for was, now in RENAMED.items():
        if now in names:
            names[was] = names[now]
    public = {name: value for name, value in names.items() if not name.startswith("_")}
    return public | {"__doc__": names["__doc__"]}


def former_name(old: str, name: str) -> object:
    """The `__getattr__` of a module that is still there, but has given names away."""
    # In a folder, `from . import part` asks here first, and must not load the other parts.
    is_part = "__path__" in vars(sys.modules[old]) and find_spec(f"{old}.{name}")
    if not name.startswith("_") and not is_part:
        names = names_of(old)
        if name in names:
            return names[name]
    raise AttributeError(f"module {old!r} has no attribute {name!r}")


def was_a_folder(name: str) -> bool:
    return any(f"causalorder.{old}".startswith(f"{name}.") for old in MOVED)


def offer_former_names(module: ModuleType) -> None:
    vars(module)["__getattr__"] = partial(former_name, module.__name__)
    if was_a_folder(module.__name__):
        vars(module).setdefault("__path__", [])  # so that its former parts can be imported


class RemainingModule(SourceFileLoader):
    """Loads a module that still has a file, and adds the names that have left it."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        offer_former_names(module)


class VanishedModule(Loader):
    """Makes a module that has no file any more, from the names that it had."""

    def exec_module(self, module: ModuleType) -> None:
        vars(module).update(names_of(module.__name__))


class OldPaths(MetaPathFinder):
    """Finds the modules in MOVED, so that no other file has to know what it once held."""

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, inner = fullname.partition(".")
        if package != "causalorder" or inner not in MOVED:
            return None
        spec = PathFinder.find_spec(fullname, path)
        # A folder that an upgrade has left with only its __pycache__ has no origin, and is gone.
        if not spec or not spec.origin:
            return ModuleSpec(fullname, VanishedModule(), is_package=was_a_folder(fullname))
        spec.loader = RemainingModule(fullname, spec.origin)
        return spec


def keep_old_paths() -> None:
    sys.meta_path.insert(0, OldPaths())
    for old in MOVED:
        if loaded := sys.modules.get(f"causalorder.{old}"):
            offer_former_names(loaded)
