"""What a bearing's type means to the standard formulas."""

from numpy.typing import ArrayLike

from bearingwise.calculators.arrays import Flags, Floats, choose

# type: (rollers, rated axially, the contact angle taken when none is given)
_KINDS = {
    "angular_contact": (0, 0, 15),
    "double_row_angular": (0, 0, 30),
    "deep_groove": (0, 0, 0),
    "insert": (0, 0, 0),
    "cylindrical": (1, 0, 0),
    "tapered": (1, 0, 15),
    "thrust": (0, 1, 60),
    "screw_support": (0, 1, 60),
}


def has_rollers(type: ArrayLike) -> Flags:
    rollers: Flags = choose("type", type, _KINDS)[0] > 0
    return rollers


def traits(type: ArrayLike) -> tuple[Flags, Flags, Floats]:
    """Whether it has rollers, whether it is rated axially, and its usual contact angle in degrees."""
    rollers, axial, angle_deg = choose("type", type, _KINDS)
    return rollers > 0, axial > 0, angle_deg
