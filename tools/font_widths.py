"""Write draw/widths.json from the DejaVu Sans that comes with matplotlib."""

import json
from collections import defaultdict
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont

FONTS = Path(matplotlib.get_data_path(), "fonts", "ttf")
TABLE = Path(__file__).parents[1] / "causalorder" / "draw" / "widths.json"


def characters_by_width(file):
    font = TTFont(FONTS / file)
    groups = defaultdict(str)
    for code, glyph in sorted(font.getBestCmap().items()):
        advance, _ = font["hmtx"][glyph]
        groups[round(1000 * advance / font["head"].unitsPerEm)] += chr(code)
    return dict(sorted(groups.items()))


if __name__ == "__main__":
    table = {
        "source": "DejaVu Sans: each character, under its advance width in thousandths of an em",
        "normal": characters_by_width("DejaVuSans.ttf"),
        "bold": characters_by_width("DejaVuSans-Bold.ttf"),
    }
    TABLE.write_text(json.dumps(table, indent=0) + "\n", "utf-8")
