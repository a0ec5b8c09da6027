import contextlib
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from keelrule.values.errors import Unreadable
from keelrule.values.quantities import Measure, digits_to_tell_apart, read_quantity, show
from keelrule.values.unit_algebra import UnitRegistry, product
from keelrule.values.units import Unit, Units, base_symbol

METRE, TONNE = Unit("m", 1, (("m", 1.0),)), Unit("t", 1, (("t", 1.0),))
LENGTH = Measure(METRE, 5, 500)
HEIGHT = Measure(METRE, 0.1, 10)
MASS = Measure(TONNE, 1, 700_000, in_thousands=True)
COUNT = Measure(least=0, most=12_000, whole=True)


@pytest.mark.parametrize(
    ("text", "measure", "value"),
    [
        ("180", LENGTH, 180),
        ("180m", LENGTH, 180),
        (" 180 Metres ", LENGTH, 180),
        ("180,5 m", LENGTH, 180.5),
        ("180.500", LENGTH, 180.5),
        ("1.8e2", LENGTH, 180),
        ("1.805E+02", Measure(), 180.5),
        ("１８０．５ｍ", LENGTH, 180.5),
        ("590 ft", LENGTH, 179.832),
        ("590'", LENGTH, 179.832),
        ("328' 2\"", LENGTH, 100.0252),
        ("328 ft 2 in", LENGTH, 100.0252),
        ("20,000 t", MASS, 20_000),
        ("20 000 t", MASS, 20_000),
        ("20\u202f000\xa0t", MASS, 20_000),
        ("20'000", MASS, 20_000),
        ("20.000,5", MASS, 20_000.5),
        ("1,20,000", MASS, 120_000),
        ("1,500", MASS, 1500),
        ("1,500", HEIGHT, 1.5),
        ("1,500 mm", HEIGHT, 1.5),
        ("1,500", COUNT, 1500),
        ("2,000", COUNT, 2000),
        ("2000.0", COUNT, 2000),
        ("−0,25", Measure(), -0.25),
        ("85 %", Measure(), 0.85),
    ],
)
def test_a_quantity_is_read_as_people_write_it(units, text, measure, value):
    assert read_quantity(text, measure, units) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "measure", "message"),
    [
        ("", LENGTH, "is not one number"),
        ("180-190", LENGTH, "is not one number"),
        ("18 0", LENGTH, "is not one number"),
        ("1.2.3", LENGTH, "is not one number"),
        ("180 t", LENGTH, "is a mass, where a length belongs"),
        ("180 cubits", LENGTH, "is not a known unit"),
        ("20 ton", MASS, "is ambiguous; write t for tonnes"),
        ("1200", HEIGHT, "did you mean 1200 mm?"),
        ("1e999", LENGTH, "outside the plausible range"),
        pytest.param("9" * 5000 + "' 2\"", LENGTH, "outside the plausible", id="endless feet"),
        ("12.5", COUNT, "not a whole number"),
        ("1,500", Measure(METRE), "could be two numbers"),
    ],
)
def test_a_bad_quantity_is_refused_with_its_cause(units, text, measure, message):
    with pytest.raises(Unreadable, match=re.escape(message)):
        read_quantity(text, measure, units)


@pytest.mark.parametrize("measure", [Measure(), Measure(METRE)])
@pytest.mark.parametrize(("text", "small"), [("4.347", 4.347), ("4,347", 4.347), ("1.230", 1.23)])
def test_both_fixes_offered_for_a_doubtful_number_can_be_read(units, measure, text, small):
    with pytest.raises(Unreadable) as refusal:
        read_quantity(text, measure, units)
    offered = re.findall(r"`(.*?)`", str(refusal.value))[1:]
    values = [read_quantity(fix, measure, units) for fix in offered]
    assert values == pytest.approx([small * 1000, small])


def test_the_point_of_an_exact_number_never_groups_thousands(units):
    assert read_quantity("1.500", MASS, units, exact=True) == 1.5


@given(text=st.text("0123456789 .,'\"-+eEmft²٣", max_size=12))
def test_any_text_gives_a_plausible_value_or_a_refusal(text):
    with contextlib.suppress(Unreadable):
        metres = Units({"m": METRE}, {}, {}, {})
        assert LENGTH.admits(read_quantity(text, LENGTH, metres))


@pytest.mark.parametrize(
    ("value", "written"),
    [(22.6 / 20, "1.13 m"), (20_000, "20,000 m"), (-1e-12, "0 m"), (math.inf, "inf m")],
)
def test_a_value_is_shown_without_the_noise_of_floats(value, written):
    assert show(value, METRE) == written


def test_close_values_get_enough_digits_to_differ():
    assert digits_to_tell_apart(1.43, 1.429999, METRE) == 7


def test_a_derived_unit_has_the_factor_and_dimension_of_its_definition():
    registry = UnitRegistry()
    metre, second, _ = map(registry.add_base, ("m", "s", "t"))
    newton = registry.add_derived("N", "0.001 t m s^-2")
    assert (newton.factor, base_symbol(newton.dimension)) == (0.001, "m*t/s2")
    assert base_symbol(product(metre.dimension, second.dimension, -1)) == "m/s"
    assert product(metre.dimension, metre.dimension, -1) == ()
    with pytest.raises(Unreadable, match="not a known unit"):
        registry.add_derived("x", "2 furlong")
