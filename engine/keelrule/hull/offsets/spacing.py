"""Where the stations and waterlines of a table stand. Their labels may be positions or numbers."""

from collections.abc import Sequence

import numpy as np

from keelrule.hull.model import Floats
from keelrule.hull.offsets.scales import Label, ScaleKind, Scales
from keelrule.values.documents import Scalar

_ENDS = (ScaleKind.AFT_END, ScaleKind.FORWARD_END)
_USUAL_LAST_STATIONS = (10, 20, 40)


def stations(labels: Sequence[Label], unit: float, breadth: float, scales: Scales) -> Floats:
    """`breadth` is the table's own, and tells station numbers from metres."""
    kinds = {label.kind for label in labels}
    numbers, aft, forward = _numbered(labels)
    if any(label.has_unit for label in labels):
        return numbers * scales.scale
    if aft == forward and not kinds.isdisjoint(_ENDS):
        raise scales.ask("the stations do not run in order from AP to FP; correct their numbers")
    if scales.station_spacing:
        return _from_aft(numbers, aft, forward) * scales.station_spacing
    if ScaleKind.FRAME in kinds:
        frames = (Scalar(scales.place, f"#{number:g}") for number in numbers)
        return np.array([scales.positions.coordinate(frame, "x") for frame in frames])
    in_metres = _in_metres(numbers, unit) * scales.scale
    span, length = np.ptp(in_metres), scales.particulars.any_length
    fits = 0.8 < span / length < 1.25 if length else span > 1.5 * breadth
    is_numbered = abs(forward - aft) in _USUAL_LAST_STATIONS or ScaleKind.STATION in kinds
    if ScaleKind.X in kinds or not (is_numbered or np.ptp(numbers) == 1):
        return in_metres
    if fits and (length or ScaleKind.STATION not in kinds or abs(forward - aft) > 40):
        return in_metres
    if length is None or not (abs(forward - aft) in (1, *_USUAL_LAST_STATIONS) or kinds & {*_ENDS}):
        fix = "add `station_spacing` to `hull`" + ", or `length` to the ship file" * (not length)
        raise scales.ask(f"the stations are numbered, and their spacing is not given; {fix}")
    scales.notes.append(
        f"Stations {aft:g} and {forward:g} are taken as the aft and forward perpendiculars,"
        f" {length:g} m apart."
    )
    return _from_aft(numbers, aft, forward) * length / abs(forward - aft)


def _from_aft(numbers: Floats, aft: float, forward: float) -> Floats:
    return np.asarray((numbers - aft) * np.sign(forward - aft))


def _numbered(labels: Sequence[Label]) -> tuple[Floats, float, float]:
    """The numbers with those of AP and FP filled in, and the numbers of the two perpendiculars."""
    numbers = np.array([label.number for label in labels])
    given = np.flatnonzero([label.kind not in _ENDS for label in labels])
    ends = {}
    for at, label in enumerate(labels):
        if label.kind in _ENDS and len(given) > 1:
            # It continues the step of its two nearest neighbours, to a whole station.
            near, far = given[np.argsort(np.abs(given - at))[:2]]
            step = (numbers[near] - numbers[far]) / (near - far)
            numbers[at] = ends[label.kind] = np.round(numbers[near] + step * (at - near)) + 0
    last = float(numbers.max())
    last = next((usual for usual in _USUAL_LAST_STATIONS if usual <= last <= 1.08 * usual), last)
    forward = ends.get(ScaleKind.FORWARD_END, 0.0 if ends.get(ScaleKind.AFT_END) else last)
    return numbers, ends.get(ScaleKind.AFT_END, 0.0 if forward else last), forward


def _in_metres(numbers: Floats, unit: float) -> Floats:
    """A table of half-breadths in millimetres often has its positions in metres."""
    return numbers if unit < 0.002 and np.ptp(numbers) < 400 else numbers * unit


def waterlines(labels: Sequence[Label], unit: float, are_fractions: bool, scales: Scales) -> Floats:
    numbers: Floats = np.array([label.number for label in labels])
    if any(label.has_unit for label in labels):
        return numbers * scales.scale
    if scales.waterline_spacing:
        return numbers * scales.waterline_spacing
    if are_fractions and numbers.max() <= 3:
        draught = scales.stated("deepest_draught", "the waterlines are fractions of the draught")
        scales.notes.append(f"The waterlines are taken as fractions of a draught of {draught:g} m.")
        return numbers * draught
    heights = _in_metres(numbers, unit) * scales.scale
    is_counted = np.array_equal(np.sort(numbers) - numbers.min(), np.arange(len(numbers)))
    depth = scales.particulars.depth
    fits = depth is not None and abs(heights.max() - depth) < 0.05 * depth
    if is_counted and not fits and any(label.kind == ScaleKind.WATERLINE for label in labels):
        fix = "add `waterline_spacing` to `hull`, like `waterline_spacing: 1 m`"
        raise scales.ask(f"the waterlines are numbered, and their spacing is not given; {fix}")
    return heights
