"""The figures behind the plots, against hand calculations."""

import datetime
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import numpy as np
import pytest

from damage_ships import SOUND, described, indexed, rows
from html_pages import Page
from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.overview import Cohort, overview_of
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.timeline import tracks_of
from keelrule.report.page.canvas import plotted
from keelrule.report.ship.timeline_plot import timeline_plot
from keelrule.report.stability.deterministic.plots import gz_plot
from keelrule.report.stability.index.html import index_body
from keelrule.report.stability.index.plots import ZoneGroup, cells_of, loss_along, loss_plot
from keelrule.ships.reading import read_ship
from keelrule.ships.register import read_register
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.zones import Zone
from keelrule.values.dates import day_number

ZONES = [{"to": 20}, {"to": 70}, {"to": 120}]
SUNK = {"heel": 40, "gz_max": 0, "range": 0}


def tracks(rulebook, as_of="2026-01-01", **facts):
    found = tracks_of(Inquiry(read_ship(facts, rulebook), rulebook, as_of))
    return {track.label: track for track in found}


def regimes(boundaries):
    return [boundary.regime.removeprefix("solas-") for boundary in boundaries]


def test_the_timeline_has_the_boundaries_of_the_ship_type_that_are_in_force(rulebook):
    cargo = tracks(rulebook, type="bulk carrier", contract="none", keel="2011")
    ferry = tracks(rulebook, "2010-01-01", type="ferry", keel="1993")
    old = ["before-solas-1974", "1974"]
    assert regimes(cargo["keel laid"].boundaries) == [*old, "1992", "1998", "2009", "2020", "2024"]
    assert regimes(ferry["keel laid"].boundaries) == [*old, "1990", "2009"]
    assert cargo["delivered"].boundaries[0].day == day_number(datetime.date(2024, 1, 1))


def test_a_contract_takes_the_later_boundaries_off_the_keel(rulebook):
    ship = {"type": "ferry", "keel": "2021", "delivery": "2023"}
    assert regimes(tracks(rulebook, contract="2019", **ship)["keel laid"].waived) == [
        "2020",
        "2024",
    ]
    plot = timeline_plot(list(tracks(rulebook, **ship).values()), ["solas-2009", "solas-2020"])
    assert "only if there is no contract" in plot.caption


def test_the_timeline_marks_only_dates_that_were_given(rulebook):
    found = tracks(rulebook, type="ferry", keel="1968-01-05", converted_to_passenger="1990-06-01")
    assert [track.shown for track in found.values() if track.own] == ["1990-06-01"]
    assert tracks(rulebook, type="ferry", keel="1993")["delivered"].own is None
    assert timeline_plot(list(tracks(rulebook, type="ferry").values()), []) is None


def test_a_damage_stands_at_its_middle_as_high_as_it_is_long():
    zones = [Zone(0, 20), Zone(20, 70)]
    assert ZoneGroup(2, 2, 1).corners(zones) == [(20, 0), (45, 50), (70, 0)]
    assert ZoneGroup(1, 2, 1).corners(zones) == [(10, 20), (35, 70), (45, 50), (20, 0)]


@pytest.mark.parametrize(
    ("s", "label"),
    [(1, "s = 1"), (0.999, "0.9 to 1"), (0.5, "0.5 to 0.9"), (0.01, "0 to 0.5"), (0, "s = 0")],
)
def test_only_a_whole_s_gets_the_colour_of_survival(s, label):
    assert ZoneGroup(1, 1, s).label == label


def test_a_sunk_zone_is_dark_and_holds_all_of_the_loss(rulebook):
    ship = described(2009, ZONES)
    table = [
        row | SUNK if (row["first_zone"], row["last_zone"]) == (2, 2) else row
        for row in rows(rulebook, ship, **SOUND)
    ]
    index = indexed(rulebook, ship, table).index
    labels = {(cell.first, cell.last): cell.label for cell in cells_of(index, 0)}
    assert (labels.pop((2, 2)), set(labels.values())) == ("s = 0", {"s = 1"})
    edges, losses = loss_along(index)
    assert edges.tolist() == [0, 20, 70, 120]
    lost = 1 - index.A[0]
    assert sum(losses.values()) == pytest.approx([0, lost / 50, 0])
    assert losses["dl"][1] == pytest.approx(0.2 * lost / 50)


def test_a_case_with_no_result_is_not_shown_as_a_survival(rulebook):
    ship = described(2009, ZONES)
    table = [row for row in rows(rulebook, ship, **SOUND) if row["last_zone"] != 1]
    first = next(cells_of(indexed(rulebook, ship, table).index, 0))
    assert (first.first, first.last, first.label) == (1, 1, "no result")


def test_each_side_gets_its_triangle_and_a_sound_ship_no_loss(rulebook):
    ship = described(2009, ZONES)
    table = [
        row | {"side": side}
        for row in rows(rulebook, ship, **SOUND)
        for side in ("port", "starboard")
    ]
    found = indexed(rulebook, ship, table)
    labels = Page(index_body(found)).values("aria-label")
    assert {f"The damage triangle, {side} side." for side in ("port", "starboard")} <= set(labels)
    assert loss_plot(found.index) is None


def test_a_gz_curve_has_its_equilibrium_range_area_and_flooding_angle():
    curve = GzCurve.of([(0, -0.1), (10, 0.1), (20, 0.3), (40, -0.1)])
    plot = gz_plot("Case", "", curve, curve.ranges(25)[0], 25, [20])
    # A triangle of 15 deg by 0.3 m is 2.25 m*deg.
    area = f"{np.radians(2.25):.4f}"
    assert plot.caption == f"Equilibrium at 5.0°; area to 20.0° is {area} m·rad; flooding at 25.0°."
    text = Page(plot.svg).text
    assert all(words in text for words in ("range 20.0°", "0.300 m", "Angle of heel (deg)"))


@pytest.mark.parametrize(
    ("points", "flooding", "words"),
    [
        ([(0, -0.2), (30, -0.1)], None, "never positive"),
        ([(0, 0), (20, 0.3)], None, "stop while GZ is positive"),
        ([(0, -0.1), (20, 0.1), (40, -0.1)], 5, "is 0.0000 m·rad"),
    ],
)
def test_an_awkward_curve_is_drawn_for_what_it_is(points, flooding, words):
    curve = GzCurve.of(points)
    used = next(iter(curve.ranges(flooding)), None)
    assert words in gz_plot("Case", "", curve, used, flooding).caption


def test_ships_are_counted_by_year_with_likely_regimes_apart(rulebook):
    ships = [
        {"type": "bulk carrier", "keel": "2011", "delivery": "2012"},
        {"type": "bulk carrier", "keel": "2010", "delivery": "2012-12-31"},
        {"type": "bulk carrier", "delivery": "2016"},
        {"type": "bulk carrier", "keel": "1985"},
        {"type": "bulk carrier"},
        {"type": "fishing vessel", "delivery": "2012"},
    ]
    check = FleetCheck(read_register(ships, rulebook), rulebook, "2026-01-01")
    assert overview_of(check, 0).cohorts == {
        Cohort(2012, "solas-2009", True): 2,
        Cohort(2016, "solas-2009", False): 1,
        Cohort(1985, "solas-1974", True): 1,
        Cohort(None, "undecided", False): 1,
    }


def labelled(text):
    return plotted(text, "", lambda figure: figure.text(0, 0, text), 1, small=True).svg


def test_text_in_a_plot_is_neither_markup_nor_mathematics():
    text = r'<script>"$\frac$" url(#a) $x^2$</script>'
    page = Page(labelled(text))
    assert (page.text, "script" in page.tags) == (text, False)


def test_threads_draw_what_one_thread_does_and_leave_the_settings_alone():
    texts = [f"${number}$" for number in range(8)]
    with matplotlib.rc_context({"font.size": 30}), ThreadPoolExecutor(4) as pool:
        together = list(pool.map(labelled, texts))
        assert matplotlib.rcParams["font.size"] == 30
        assert matplotlib.rcParams["text.parse_math"]
    assert together == list(map(labelled, texts))
