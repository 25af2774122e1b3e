"""Boards from Python, and their files read back by ezdxf, by Poppler and as plain text."""

import re
import subprocess
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest

import scatterflow as sf


def corner():
    """Two strips of 2 mm round a bend, with a feed of 3 mm at the port and a via at the end."""
    d = sf.Diagram(sweep=("1 GHz", "2 GHz", 3))
    d.define_substrate("B", height="1 mm", eps_r=4)
    d.chain(
        d.add("port"),
        d.add("microstrip", substrate="B", width="2 mm", length="10 mm"),
        d.add("microstrip_bend", substrate="B", mitre="half", side="left"),
        d.add("microstrip", substrate="B", width="2 mm", length="7 mm"),
        d.add("via", substrate="B", diameter="0.6 mm"),
    )
    return d


def area(points):
    x, y = np.array(points).T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


AREA = 2 * (3 + 10 + 7) + 2 * 2 / 2


def test_dxf_has_one_outline_and_the_hole(tmp_path):
    corner().figure("board").save(tmp_path / "a.dxf")
    drawing = ezdxf.readfile(tmp_path / "a.dxf")
    assert not drawing.audit().has_errors
    (outline,) = drawing.modelspace().query('POLYLINE[layer=="COPPER"]')
    points = [(point.x, point.y) for point in outline.points()]
    # Half of the via's pad of 1 mm lies beyond the strip.
    assert outline.is_closed and area(points) == pytest.approx(AREA + 0.5)
    assert np.ptp(points, axis=0) == pytest.approx([15, 9.5])
    (hole,) = drawing.modelspace().query("CIRCLE")
    assert (*hole.dxf.center, hole.dxf.radius) == pytest.approx((14, 8, 0, 0.3))


def test_footprint_numbers_its_pads(tmp_path):
    corner().figure("board").save(tmp_path / "a.kicad_mod")
    text = (tmp_path / "a.kicad_mod").read_text()
    assert text.count("(") == text.count(")")
    pads = re.findall(r'\(pad "(\d)" (\w+) \w+ \(at (\S+) (\S+)\) \(size (\S+) (\S+)\)', text)
    assert [pad[:2] for pad in pads] == [("1", "smd"), ("2", "thru_hole")]
    first, via = (np.array(pad[2:], float) for pad in pads)
    # KiCad's y axis points down.
    assert [*(via - first)[:2], *first[2:]] == pytest.approx([12.5, -8, 3, 2])
    shapes = [
        np.array(re.findall(r"xy (\S+) (\S+?)\)", line), float) for line in text.splitlines() if "fp_poly" in line
    ]
    assert sum(map(area, shapes)) == pytest.approx(AREA - 6 + 1)


def test_svg_and_pdf_are_to_scale(tmp_path):
    figure = corner().figure("board", black_and_white=True)
    svg = ElementTree.fromstring(figure.svg)
    assert float(svg.get("width")[:-2]) / float(svg.get("viewBox").split()[2]) == pytest.approx(25.4 / 96, rel=1e-5)
    figure.save(tmp_path / "a.pdf")
    # At 508 dots per inch, a millimetre has 20.
    raster = subprocess.run(
        ["pdftoppm", "-gray", "-r", "508", tmp_path / "a.pdf"], capture_output=True, check=True
    ).stdout
    _, size, _, pixels = raster.split(b"\n", 3)
    black = np.frombuffer(pixels, np.uint8).reshape(-1, int(size.split()[0])) < 128
    rows = np.flatnonzero(black.any(axis=1))
    copper = black[rows[0] : rows[np.argmax(np.diff(rows) > 1)] + 1]
    assert [copper.any(axis=0).sum(), len(copper)] == pytest.approx([300, 190], abs=1)


def test_realise_keeps_a_match():
    d = sf.Diagram(sweep=("2 GHz", "3 GHz", 3))
    d.chain(d.add("port"), d.add("load", z=120))
    printed = d.match("stub", at="2.5 GHz").realise(height="0.8 mm", eps_r=3.5, at="2.5 GHz")
    assert abs(printed.solve().s[1, 0, 0]) < 0.01 and printed.get("B.eps_r") == 3.5
    assert abs(d.match("pi", q=3, q_l=50, at="2.5 GHz").solve().s[1, 0, 0]) < 1e-3
    with pytest.raises(sf.InputError, match="no ideal line"):
        d.realise("FR-4")
    thick = d.match("stub", at="2.5 GHz").realise(height="0.8 mm", eps_r=3.5, thickness="35 µm")
    assert thick.get("B.conductivity") == 58e6
