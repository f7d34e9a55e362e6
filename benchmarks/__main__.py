"""python -m benchmarks NETWORKS [PART ...]"""

import os
import platform
import sys
from pathlib import Path

from . import classroom, growth, interface, oracles, pages, site, tables

PARTS = {
    "interface": interface.run,
    "pages": pages.run,
    "site": site.run,
    "oracles": oracles.run,
    "generated": tables.run_generated,
    "discrete": tables.run_discrete,
    "scores": tables.run_scores,
    "harder": tables.run_harder,
    "gaussian": tables.run_gaussian,
    "growth": growth.run,
    "classroom": classroom.run,
}

folder = Path(sys.argv[1] if sys.argv[1:] else "")
wanted = sys.argv[2:] or list(PARTS)
if not (folder / "alarm.bif").is_file() or not set(wanted) <= PARTS.keys():
    sys.exit(
        'Usage: make bench NETWORKS=folder [ONLY="part ..."]\n'
        "The folder holds the .bif files that docs/performance.md lists. "
        f"The parts: {' '.join(PARTS)}."
    )
print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for part in wanted:
    print(f"\n## {part}", flush=True)
    PARTS[part](folder.resolve())
