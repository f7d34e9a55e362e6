"""A sketch as SVG inside a page."""

import re

import pytest

from causalorder.draw.sketch import Sketch
from causalorder.draw.svg import inline_svg


def test_a_sign_in_a_shrunk_inset_lands_where_it_was_put():
    inset = Sketch(100, 100)
    inset.sign(40, 60, "+", size=20, colour="red")
    sheet = Sketch(200, 200)
    sheet.place(inset, x=10, y=30, width=50, height=50)
    svg = inline_svg(sheet)
    shift = re.search(r"translate\((\S+) (\S+)\)", svg).groups()
    corner = re.search(r'<text [^>]*x="(\S+)" y="([^"]+)"', svg).groups()
    landed = [float(moved) + float(start) for moved, start in zip(shift, corner, strict=True)]
    baseline = 67
    assert landed == pytest.approx([10 + 40 / 2, 30 + baseline / 2])
