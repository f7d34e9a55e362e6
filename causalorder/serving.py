"""Hand out the lessons, and start JupyterLab or Voilà on them, with a token and on loopback."""

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from .files.disk import PathLike, make_folder, write_atomically

FIRST_LESSON = "00_start_here.ipynb"


def lessons_folder() -> Path:
    """Inside the package once installed; beside it in a checkout."""
    package = Path(__file__).parent
    return (
        package / "notebooks" if (package / "notebooks").is_dir() else package.parent / "notebooks"
    )


def copy_lessons(directory: PathLike) -> tuple[list[Path], list[Path]]:
    """The files copied, and those left alone because they were there already."""
    source, copied, kept = lessons_folder(), [], []
    for lesson in sorted([*source.glob("*.ipynb"), *source.glob("walkthroughs/*.json")]):
        relative = lesson.relative_to(source)
        target = make_folder(Path(directory) / relative.parent) / relative.name
        if os.path.lexists(target):
            kept.append(target)
        else:
            copied.append(write_atomically(target, lesson.read_bytes()))
    return copied, kept


def serve(module: str, arguments: Sequence[str], folder: Path) -> int:
    command = [sys.executable, "-m", module, *arguments]
    os.chdir(folder)
    if os.name != "nt":
        sys.stdout.flush()
        os.execv(sys.executable, command)  # signals then reach the server itself
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return subprocess.call(command)


def lab(folder: Path, extra: Sequence[str]) -> int:
    as_root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    address = [] if any(option.startswith("--ip") for option in extra) else ["--ip=127.0.0.1"]
    return serve("jupyterlab", [FIRST_LESSON, *address, *as_root, *extra], folder)


def app(extra: Sequence[str]) -> int:
    # Voilà works in the notebook's folder; the demo moves to this one, so that saves land here.
    os.environ["CAUSALORDER_FOLDER"] = str(Path.cwd())
    demo = lessons_folder() / "demo.ipynb"
    return serve("voila", [str(demo), "--Voila.ip=127.0.0.1", "--token", *extra], Path.cwd())
