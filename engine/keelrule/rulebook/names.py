"""The definitions and requirements that the engine calls by name. Lint checks each of them."""

from enum import StrEnum
from typing import Self

from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES

_LEVERS = "deg, m, deg"


class Definition(StrEnum):
    """Each has the units of its parameters, in order, and the unit of its result."""

    parameters: tuple[str, ...]
    result: str
    is_recent: bool
    """A user's whole rulebook may be older than this name, and the engine manages without it."""

    def __new__(cls, name: str, parameters: str, result: str, is_recent: bool = False) -> Self:
        member = str.__new__(cls, name)
        member._value_, member.result, member.is_recent = name, result, is_recent
        member.parameters = tuple(filter(None, parameters.split(", ")))
        return member

    CONVENTION = CONVENTION_APPLIES, "", "yes/no"
    CHAPTER = CHAPTER_APPLIES, "", "yes/no"
    MAJOR_BY_THE_TEXT = "major_by_the_text", "", "yes/no"

    R = "R", "", "number"
    P_FACTOR = "p_factor", "m, m", "number"
    R_FACTOR = "r_factor", "m, m, m", "number"
    V_FACTOR = "v_factor", "m, m", "number"
    LONGEST_DAMAGE = "longest_damage", "", "m"
    PENETRATION_TAPER = "penetration_taper", "", "number", True
    DAMAGE_PASSES_CENTRELINE = "damage_passes_centreline", "", "yes/no", True
    PARTIAL_DRAUGHT = "partial_draught", "", "m"
    WEIGHTED_INDEX = "weighted_index", "number, number, number", "number"
    LOWEST_PARTIAL_INDICES = "lowest_partial_indices_are_summed", "", "yes/no", True

    S_FACTOR = "s_factor", f"yes/no, yes/no, yes/no, {_LEVERS}, yes/no", "number"
    S_FINAL = "s_final", f"{_LEVERS}, yes/no", "number"
    S_MOM = "s_mom", "m, t, t*m", "number"
    S_IS_ZERO = "s_is_zero", "yes/no, yes/no, yes/no, yes/no, yes/no, yes/no", "yes/no"
    GREATEST_HEELING_MOMENT = "greatest_heeling_moment", "m2, m", "t*m"
    GZ_MAX_REACH = "gz_max_reach", "", "deg", True
    STAGES_COUNT = "stages_count", "", "yes/no"
    ANY_RANGE_COUNTS = "any_range_counts", "", "yes/no"
    INSTANT_EQUALISATION = "instant_equalisation", "", "s"
    LONGEST_EQUALISATION = "longest_equalisation", "", "s"
    SLOW_EQUALISATION_COUNTS = "slow_equalisation_counts", "", "yes/no"

    PERMEABILITY_OF_STORES = "permeability_of_stores", "", "number"
    PERMEABILITY_OF_ACCOMMODATION = "permeability_of_accommodation", "", "number"
    PERMEABILITY_OF_MACHINERY = "permeability_of_machinery", "", "number"
    PERMEABILITY_OF_VOIDS = "permeability_of_voids", "", "number"
    PERMEABILITY_OF_EMPTY_TANKS = "permeability_of_empty_tanks", "", "number"
    PERMEABILITY_OF_CARGO = "permeability_of_cargo", "m", "number"
    PERMEABILITY_OF_RORO_SPACES = "permeability_of_roro_spaces", "m", "number"
    PERMEABILITY_OF_TIMBER = "permeability_of_timber", "m", "number", True
    PERMEABILITY_OF_WOOD_CHIPS = "permeability_of_wood_chips", "m", "number", True
    PERMEABILITY_OF_CARGO_LIQUIDS = "permeability_of_cargo_liquids", "m", "number", True

    FOREMOST_POSITION = "foremost_position", "", "m"
    SIDE_DAMAGE_LENGTH = "side_damage_length", "", "m"
    SIDE_DAMAGE_PENETRATION = "side_damage_penetration", "", "m"
    SIDE_DAMAGE_TOP = "side_damage_top", "", "m"
    SIDE_DAMAGE_CROSSES_BULKHEADS = "side_damage_crosses_bulkheads", "", "yes/no", True
    BOW_DAMAGE_REACH = "bow_damage_reach", "", "m"
    BOTTOM_DAMAGE_LENGTH = "bottom_damage_length", "", "m"
    BOTTOM_DAMAGE_BREADTH = "bottom_damage_breadth", "", "m"
    BOTTOM_DAMAGE_BREADTH_FORWARD = "bottom_damage_breadth_forward", "", "m"
    BOTTOM_DAMAGE_FORWARD_PART = "bottom_damage_forward_part", "", "m"
    BOTTOM_DAMAGE_HEIGHT = "bottom_damage_height", "", "m"
    VOLUMES_END_BELOW_DECK = "volumes_end_below_deck", "", "m", True
    MARGIN_LINE_DEPTH = "margin_line_depth", "", "m", True
    LOWER_HOLD_DAMAGE_HEIGHT = "lower_hold_damage_height", "", "m", True
    FLOODED_COMPARTMENTS = "flooded_compartments", "", "number"
    TWO_COMPARTMENT_STAGES_COUNT = "two_compartment_stages_count", "", "yes/no", True

    RESIDUAL_AREA_END = "residual_area_end", "number", "deg"
    INTACT_MIDDLE_ANGLE = "intact_middle_angle", "", "deg"
    INTACT_END_ANGLE = "intact_end_angle", "", "deg"
    STEADY_WIND_LEVER = "steady_wind_lever", "m2, m, t", "m", True
    GUST_LEVER = "gust_lever", "m", "m", True
    ROLL_ANGLE = "roll_angle", "m, m, m, m, number", "deg", True
    WEATHER_END_ANGLE = "weather_end_angle", "", "deg", True
    TURNING_LEVER = "turning_lever", "m, m, m", "m", True
    MOMENT_OF_CROWDING_AREAS = "moment_of_crowding_areas", "yes/no", "t*m", True
    MOMENT_OF_SURVIVAL_CRAFT = "moment_of_survival_craft", "", "t*m", True

    INDEX_GM = "index_gm", "m", "m"
    LISTED_GM = "listed_gm", "m", "m"
    MINIMUM_GM = "minimum_gm", "m, m", "m", True
    MAXIMUM_KG = "maximum_kg", "m, m", "m", True
    LIMITING_GM = "limiting_gm", "m", "m"
    GM_LIMITS_COVER = "gm_limits_cover", "m", "yes/no"

    F = "F", "", "number", True
    LW = "Lw", "", "m", True
    MACHINERY_PERMEABILITY = "machinery_permeability", "m3, m3, m3", "number", True
    END_PERMEABILITY = "end_permeability", "m3, m3, m3", "number", True

    NOMINALLY_FULL = "nominally_full", "", "number", True
    DISPLACEMENT_TOLERANCE = "displacement_tolerance", "t", "t", True
    LENGTHWISE_TOLERANCE = "lengthwise_tolerance", "m", "m", True
    DRAUGHT_TOLERANCE = "draught_tolerance", "m", "m", True
    GM_TOLERANCE = "gm_tolerance", "m", "m", True
    GZ_TOLERANCE = "gz_tolerance", "m", "m", True
    FLOODING_ANGLE_TOLERANCE = "flooding_angle_tolerance", "", "deg", True
    HEEL_TOLERANCE = "heel_tolerance", "", "deg", True
    AREA_TOLERANCE = "area_tolerance", "m*deg", "m*deg", True


class RequirementId(StrEnum):
    ATTAINED_INDEX = "attained-index"
    PARTIAL_INDICES = "partial-indices"
    FORE_END_FLOODING = "fore-end-flooding-1992"
    BOW_DAMAGE = "bow-damage-survival"
    SIDE_DAMAGE = "side-damage-survival"
    BOTTOM_DAMAGE = "bottom-damage-survival"
    FORWARD_FLOODING = "forward-flooding-survival"
    TWO_COMPARTMENTS = "two-compartment-standard"


IMMERSED = ("opening", "escape_route", "escape_hatch", "controls", "piping")
"""What may be under water, in the order in which `s_is_zero` takes it."""
