"""Ships drawn from the vocabulary itself, so that every new fact is tried as it is added."""

import datetime
import math
from functools import cache

from keelrule.language.syntax import Op
from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import Ground, upper_bounds
from keelrule.ships.reading import read_ship
from keelrule.values.dates import calendar_date

AS_OF = "2026-12-21"
RECORDS = ("rulings", "findings")
_COMMON_TYPES = ["cruise ship", "ro-ro passenger ship", "container ship", "crude oil tanker"]
_ALSO_CALCULATED = ("factor_of_subdivision", "criterion_of_service")
"""A random value would contradict the one that the rules calculate, and the stricter is used."""
_LENGTHS = [24, 50, 61, 76, 80, 91.5, 100, 120, 150, 200, 230, 260, 300]


def random_ship(rulebook, dice):
    """Nearly all of its facts, in proportion and consistent with each other."""
    facts = {name: fact for name, fact in rulebook.facts.items() if _is_stated(fact)}
    ship = {name: _value(fact, dice) for name, fact in facts.items() if not fact.moves_as_of}
    ship |= {"international_voyages": "yes", "great_lakes_only": "no"}
    if dice.random() < 0.7:
        ship["type"] = dice.choice(_COMMON_TYPES)
    types = rulebook.facts["type"].options
    for_passengers = bool(types.meanings[ship["type"]] & types.tests["passenger ship"])
    ship |= _particulars(dice, for_passengers) | _dates(rulebook, dice, for_passengers)
    for work in ship["alterations"]:
        work["started"] = max(work["started"], ship["keel_date"])
    for name in facts.keys() & ship.keys():
        uppers = [ship.get(upper, "none") for upper in upper_bounds(rulebook.facts, name)]
        if ship[name] != "none" and (uppers := [upper for upper in uppers if upper != "none"]):
            ship[name] = min(ship[name], *uppers)
    trusted = read_ship(ship, rulebook).facts
    return {name: value for name, value in ship.items() if name in trusted}


def with_records(ship, rulebook, dice):
    """The same ship with some findings, and some rulings of each kind."""
    ids, day = list(rulebook.requirements), _day(dice, 2005, 2027)
    findings = {
        id: {"finding": dice.choice(["satisfactory"] * 5 + ["deficient"])}
        | ({"date": day} if dice.random() < 0.3 else {})
        for id in dice.sample(ids, dice.choice([0, 20, 200]))
    }
    rulings = [
        {"exempt": dice.sample(ids, 40)},
        {"equivalent": dice.sample(ids, 5), "under": "I/5", "date": day},
        {"regime": dice.choice(["solas-1974", "solas-2009", "solas-2020", "solas-2024"])},
        {"delayed_delivery": ship["keel_date"]},
        {"reduced_n": dice.randrange(3000)},
    ]
    made = [ruling | {"reference": "Letter 1"} for ruling in rulings if dice.random() < 0.25]
    return ship | {"findings": findings, "rulings": made}


def random_as_of(rulebook, dice):
    days = [AS_OF, _day(dice, 1985, 2035), _near_a_limit(rulebook, dice)]
    return str(dice.choice(days))


def _particulars(dice, for_passengers):
    length = dice.choice(_LENGTHS) + dice.choice([0, 0, -0.1, 0.1, dice.randrange(20)])
    breadth = round(length / dice.uniform(5, 8), 1)
    depth = round(breadth * dice.uniform(0.35, 0.65), 1)
    box, draught = length * breadth * depth, round(depth * dice.uniform(0.6, 0.8), 2)
    passengers = dice.choice([13, 36, 400, dice.randrange(13, 6000)]) if for_passengers else 12
    partials = [round(dice.uniform(0.35, 1), 2) for _ in range(3)]
    return {
        "length": length,
        "subdivision_length": length + dice.randrange(4),
        "length_overall": length + dice.randrange(3, 12),
        "breadth": breadth,
        "depth": depth,
        "deepest_draught": draught,
        "light_service_draught": round(draught * 0.6, 2),
        "lightship_draught": round(draught * 0.4, 2),
        "gross_tonnage": round(box * dice.uniform(0.25, 0.9)),
        "deadweight": round(box * dice.uniform(0.1, 0.5)),
        "passengers": passengers,
        "persons": passengers + dice.choice([0, 20, passengers // 3]),
        "lifeboat_capacity": dice.randrange(passengers),
        "attained_index": round(0.4 * partials[0] + 0.4 * partials[1] + 0.2 * partials[2], 4),
        **{f"attained_index_{at}": A for at, A in zip(("ds", "dp", "dl"), partials, strict=True)},
        "double_bottom_height": round(breadth / dice.choice([15, 20, 25]), 4),
        "collision_bulkhead_distance": round(length * dice.choice([0.04, 0.05, 0.06, 0.09]), 4),
        "bow_extension": dice.choice([0, 2, 6]),
        "bilge_main_diameter": dice.randrange(60, 260),
    }


def _dates(rulebook, dice, for_passengers):
    def later(day, most):
        return day + datetime.timedelta(dice.randrange(most))

    keel = dice.choice(
        [_day(dice, 1965, 2026), _day(dice, 2009, 2026), _near_a_limit(rulebook, dice)]
    )
    contract = dice.choice(["none", *[keel - datetime.timedelta(dice.randrange(900))] * 4])
    dates = {"contract_date": contract, "keel_date": keel, "delivery_date": later(keel, 1800)}
    if for_passengers and dice.random() < 0.25:
        begun = later(dates["delivery_date"], 7000)
        dates[dice.choice(["converted_to_passenger", "converted_to_international"])] = begun
        dates["conversion_completed"] = dice.choice(["none", later(begun, 1500)])
    return dates


@cache
def _dates_in_the_law(rulebook):
    roots = (t for subject in rulebook.subjects() for v in subject.versions for t in v.terms)
    days = {calendar_date(int(t.value)) for root in roots for t in root.walk() if t.op == Op.DATE}
    return sorted(day for day in days if day.year >= 1980)


def _near_a_limit(rulebook, dice):
    return dice.choice(_dates_in_the_law(rulebook)) - datetime.timedelta(dice.randrange(2))


def _is_stated(fact):
    needs_a_curve = fact.name.endswith(".flooding_angle")
    if fact.name in _ALSO_CALCULATED:
        return False
    return not (fact.derived or fact.ruling or fact.type.kind == Kind.TEXT or needs_a_curve)


def _day(dice, first, last):
    return datetime.date(dice.randint(first, last), dice.randint(1, 12), dice.randint(1, 28))


def _ends(fact):
    return [end / fact.type.unit.factor for end in (fact.measure.least, fact.measure.most)]


def _value(fact, dice):
    if fact.may_be_none and dice.random() < 0.3:
        return "none"
    match fact.type.kind:
        case Kind.CHOICE:
            return dice.choice(fact.options.leaves)
        case Kind.TRUTH:
            return dice.choice(["yes", "no"])
        case Kind.DATE:
            return dice.choice(
                [_day(dice, 2005, 2028), datetime.date(2026, 12, dice.randint(1, 21))]
            )
        case Kind.LIST:
            fields = {name: field for name, field in fact.fields.items() if _is_stated(field)}
            count = dice.randrange(4)
            return [{name: _value(f, dice) for name, f in fields.items()} for _ in range(count)]
    least, most = _ends(fact)
    number = least + (most - least) * dice.random() ** 2
    # Round figures land on the law's limits, where the faults are.
    rounded = (
        math.ceil(number) if fact.type.whole else float(f"{number:.{dice.choice([1, 2, 4])}g}")
    )
    return rounded if least <= rounded <= most else number


def _speaks_by_silence(rulebook):
    """Facts that have a default or an assumption: leaving those out says something."""
    inferred = {i.fact for i in rulebook.inferences if i.ground != Ground.TYPICAL} - {"type"}
    return {*inferred, *(name for name, fact in rulebook.facts.items() if fact.default is not None)}


def without_some(ship, rulebook, dice):
    """Some facts are left out, and some dates and choices are given only roughly."""
    kept = {*_speaks_by_silence(rulebook), *RECORDS}
    return _thinned(ship, rulebook.facts, kept, dice, dice.choice([0.05, 0.3, 0.7]))


def _thinned(values, facts, kept, dice, share):
    def vaguer(value, fact):
        if isinstance(value, list):
            return [_thinned(item, fact.fields, (), dice, share) for item in value]
        if dice.random() > 0.25:
            return value
        if isinstance(value, datetime.date):
            return value.strftime(dice.choice(["%Y", "%Y-%m"]))
        if fact.type.kind == Kind.CHOICE:
            meanings = fact.options.meanings
            return dice.choice([n for n, bits in meanings.items() if bits & meanings[value]])
        return value

    return {
        name: value if name in RECORDS else vaguer(value, facts[name])
        for name, value in values.items()
        if name in kept or facts[name].default is not None or dice.random() > share
    }


def each_gap_filled(ship, rulebook, dice):
    """For each fact or field that is missing, what to add: each extreme that it can take."""
    silent = _speaks_by_silence(rulebook)
    for name, fact in rulebook.facts.items():
        if name not in ship and name not in silent and _is_stated(fact):
            yield from ({name: value} for value in _extremes(fact, dice))
        for key, field in fact.fields.items() if ship.get(name) else ():
            if (
                _is_stated(field)
                and field.default is None
                and any(key not in i for i in ship[name])
            ):
                for value in _extremes(field, dice):
                    yield {name: [{key: value} | item for item in ship[name]]}


def _extremes(fact, dice):
    none = ["none"] * fact.may_be_none
    match fact.type.kind:
        case Kind.CHOICE:
            return fact.options.leaves
        case Kind.TRUTH:
            return ["yes", "no"]
        case Kind.DATE:
            return [datetime.date(1950, 1, 1), _value(fact, dice), datetime.date(2040, 1, 1), *none]
        case Kind.LIST:
            return [[], _value(fact, dice), _value(fact, dice)]
    return [*_ends(fact), _value(fact, dice), *none]


def in_other_units(values, facts, rulebook, dice):
    def converted(value, fact):
        if isinstance(value, list):
            return [in_other_units(item, fact.fields, rulebook, dice) for item in value]
        if fact.type.kind != Kind.NUMBER or not fact.type.dimension or value == "none":
            return value
        units = [u for u in rulebook.units.by_symbol.values() if u.dimension == fact.type.dimension]
        unit = dice.choice(units)
        return f"{value * fact.type.unit.factor / unit.factor:.15e} {unit.symbol}"

    return {name: converted(value, facts[name]) for name, value in values.items()}
