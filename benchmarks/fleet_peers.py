"""The three checks by hand in NumPy, in OpenFisca and in zen-engine.

Each function prepares what its engine can prepare, and returns the call that is timed. That gives
three arrays: the regime (0 earlier, 1 for 2009, 2 for 2020), and for each check 0 for a pass,
1 for a failure and 2 if it does not apply. None of them handles a missing value or a unit.
"""

from collections.abc import Callable

import numpy as np

Ships = dict[str, np.ndarray]
Run = Callable[[], tuple[np.ndarray, ...]]
PASSENGER, TANKER = 0, 2
ROUNDING = 1e-9


def _regime(contract, keel, delivery):
    is_2020 = (contract >= np.datetime64("2020-01-01")) | (delivery >= np.datetime64("2024-01-01"))
    return np.where(is_2020, 2, keel >= np.datetime64("2009-01-01"))


def _required_index(type, regime, length, persons, lifeboats):
    r0 = 1 - 128 / (length + 152)
    cargo = np.where(length > 100, r0, 1 - 1 / (1 + length / 100 * r0 / (1 - r0)))
    old = 1 - 5000 / (length + 2.5 * (lifeboats + 2 * (persons - lifeboats)) + 15225)
    new = np.select(
        [persons < 400, persons <= 1350, persons <= 6000],
        [0.722, persons / 7580 + 0.66923, 0.0369 * np.log(persons + 89.048) + 0.579],
        1 - (852.5 + 0.03875 * persons) / (persons + 5000),
    )
    return np.where(type == PASSENGER, np.where(regime == 2, new, old), cargo)


def _verdict(type, regime, value, least):
    return np.where((regime > 0) & (type != TANKER), value < least - ROUNDING, 2)


def by_hand(ships: Ships) -> Run:
    def run():
        type = ships["type"]
        regime = _regime(ships["contract_date"], ships["keel_date"], ships["delivery_date"])
        sizes = (ships[name] for name in ("subdivision_length", "persons", "lifeboat_capacity"))
        required = _required_index(type, regime, *sizes)
        height = np.clip(ships["breadth"] / 20, 0.76, 2)
        return (
            regime,
            _verdict(type, regime, ships["attained_index"], required),
            _verdict(type, regime, ships["double_bottom_height"], height),
        )

    return run


def openfisca(ships: Ships) -> Run:
    """It holds numbers in single precision, so a ship on a limit may come out differently."""
    import datetime

    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    entity = entities.build_entity("ship", "ships", "Ship", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([entity])

    def declare(name, value_type, function=None, *inputs):
        def formula(ship, period):
            return function(*(ship(other, period) for other in inputs))

        keys = {"entity": entity, "value_type": value_type, "definition_period": periods.YEAR}
        keys |= {"formula": formula} if function else {}
        system.add_variable(type(name, (variables.Variable,), keys))

    for name, column in ships.items():
        declare(name, {"M": datetime.date, "i": int, "f": float}[column.dtype.kind])
    declare("regime", int, _regime, "contract_date", "keel_date", "delivery_date")
    sizes = ("subdivision_length", "persons", "lifeboat_capacity")
    declare("required", float, _required_index, "type", "regime", *sizes)
    declare("height", float, lambda breadth: np.clip(breadth / 20, 0.76, 2), "breadth")
    declare("index", int, _verdict, "type", "regime", "attained_index", "required")
    declare("bottom", int, _verdict, "type", "regime", "double_bottom_height", "height")

    def run():
        builder = simulations.SimulationBuilder()
        simulation = builder.build_default_simulation(system, len(ships["type"]))
        for name, column in ships.items():
            simulation.set_input(name, "2026", column)
        return tuple(simulation.calculate(name, "2026") for name in ("regime", "index", "bottom"))

    return run


_ZEN_2020 = "(contract_date >= 18262 or delivery_date >= 19723)"
_ZEN_R0 = "(1 - 128 / (subdivision_length + 152))"
_ZEN_R = f"""(type != 0
    ? (subdivision_length > 100 ? {_ZEN_R0}
       : 1 - 1 / (1 + subdivision_length / 100 * {_ZEN_R0} / (1 - {_ZEN_R0})))
    : (not {_ZEN_2020})
    ? 1 - 5000 / (subdivision_length + 2.5 * (2 * persons - lifeboat_capacity) + 15225)
    : persons < 400 ? 0.722
    : persons <= 1350 ? persons / 7580 + 0.66923
    : persons <= 6000 ? 0.0369 * log_persons + 0.579
    : 1 - (852.5 + 0.03875 * persons) / (persons + 5000))"""
_ZEN = f"""(type != 2 and ({_ZEN_2020} or keel_date >= 14245))
    ? [{_ZEN_2020} ? 2 : 1, attained_index >= {_ZEN_R} ? 0 : 1,
       double_bottom_height >= min([max([breadth / 20, 0.76]), 2]) ? 0 : 1]
    : [{_ZEN_2020} ? 2 : keel_date >= 14245 ? 1 : 0, 2, 2]"""


def zen_engine(ships: Ships) -> Run:
    """One compiled expression, which is far quicker than a decision graph.

    It takes a ship at a time, and is handed days as numbers and the logarithm ready made.
    """
    import zen

    expression = zen.compile_expression(" ".join(_ZEN.split()))
    columns = {name: c.astype(int) if c.dtype.kind == "M" else c for name, c in ships.items()}
    columns["log_persons"] = np.log(ships["persons"] + 89.048)
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    records = [dict(zip(columns, row, strict=True)) for row in rows]
    return lambda: tuple(np.array([expression.evaluate(record) for record in records]).T)
