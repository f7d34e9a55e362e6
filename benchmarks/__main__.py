"""python -m benchmarks NETWORKS [PART ...]"""

import os
import platform
import sys
from pathlib import Path

from . import classroom, growth, interface, oracles, tables

PARTS = {
    "interface": interface.run,
    "oracles": oracles.run,
    "discrete": tables.run_discrete,
    "gaussian": tables.run_gaussian,
    "growth": growth.run,
    "classroom": classroom.run,
}

folder, wanted = Path(sys.argv[1] if sys.argv[1:] else ""), sys.argv[2:] or list(PARTS)
if not (folder / "alarm.bif").is_file() or not set(wanted) <= PARTS.keys():
    sys.exit(
        'Usage: make bench NETWORKS=folder [ONLY="part ..."]\n'
        "The folder holds bnlearn's asia, sachs, child, insurance, alarm, hailfinder, hepar2 and "
        f"andes as .bif files. The parts: {' '.join(PARTS)}."
    )
print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for part in wanted:
    print(f"\n## {part}", flush=True)
    PARTS[part](folder.resolve())
