"""Friction torque by Palmgren's two terms, and seal drag."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bearingwise.calculators.arrays import Floats, choose, positive, within
from bearingwise.calculators.equivalent_load import checked_loads

# type: f0 of one row in an oil bath, and f1 = z (P0 / C0)^y.
_BY_TYPE = {
    "angular_contact": (2.0, 0.001, 0.33),
    "double_row_angular": (2.0, 0.001, 0.33),
    "deep_groove": (2.0, 0.0007, 0.55),
    "insert": (2.0, 0.0007, 0.55),
    "cylindrical": (2.0, 0.0003, 0.0),
    "tapered": (4.0, 0.0004, 0.0),
    "thrust": (2.0, 0.001, 0.33),
    "screw_support": (2.0, 0.001, 0.33),
}
# Run-in grease and metered oil leave far less to churn than a bath, and a jet more.
_BY_LUBRICATION = {"grease": 0.35, "oil_mist": 0.3, "air_oil": 0.3, "jet": 3.0}
# Ceramic balls slide less, and with less friction.
_LOAD_TERM = {"steel": 1.0, "ceramic": 0.75}
_RUBS = {"open": 0.0, "shield": 0.0, "non_contact": 0.0, "contact": 1.0}


class Drag(NamedTuple):
    """One bearing's friction coefficients, apart from load, speed and viscosity."""

    viscous: Floats
    load: Floats
    exponent: Floats
    seal_n_mm: Floats
    # What an axial load adds to the summed loads of the rolling elements, for each newton.
    wedge: Floats
    static_rating_n: Floats

    def viscous_n_mm(self, nu_mm2_s: Floats, speed_rpm: Floats) -> Floats:
        return np.asarray(self.viscous * np.cbrt(np.maximum(nu_mm2_s * speed_rpm, 2000)) ** 2)

    def load_n_mm(self, radial_n: Floats, axial_n: Floats) -> Floats:
        static_n = np.maximum(radial_n, 0.5 * radial_n + 0.45 * axial_n)
        return np.asarray(
            self.load
            * (static_n / self.static_rating_n) ** self.exponent
            * np.maximum(self.wedge * axial_n - 0.1 * radial_n, radial_n)
        )


def drag(
    type: ArrayLike,
    pitch_diameter_mm: ArrayLike,
    static_rating_n: ArrayLike,
    contact_angle_deg: ArrayLike,
    lubrication: ArrayLike,
    rolling_elements: ArrayLike,
    seal: ArrayLike,
    rows: ArrayLike,
) -> Drag:
    f0, z, y = choose("type", type, _BY_TYPE)
    pitch, angle = (
        positive("pitch_diameter_mm", pitch_diameter_mm),
        np.radians(within("contact_angle_deg", contact_angle_deg, 0, 90)),
    )
    return Drag(
        1e-7 * f0 * positive("rows", rows) * choose("lubrication", lubrication, _BY_LUBRICATION) * pitch**3,
        z * pitch * choose("rolling_elements", rolling_elements, _LOAD_TERM),
        y,
        choose("seal", seal, _RUBS) * ((pitch / 10) ** 2 + 10),
        np.maximum(0.9 / np.tan(np.maximum(angle, np.radians(15))), 1),
        positive("static_rating_n", static_rating_n),
    )


def power_w(torque_n_mm: Floats, speed_rpm: Floats) -> Floats:
    return np.asarray(torque_n_mm * speed_rpm * np.pi / 30_000)


class Friction(NamedTuple):
    torque_n_mm: Floats
    viscous_torque_n_mm: Floats
    load_torque_n_mm: Floats
    seal_torque_n_mm: Floats
    power_loss_w: Floats


def friction_torque(
    type: ArrayLike,
    pitch_diameter_mm: ArrayLike,
    static_rating_n: ArrayLike,
    speed_rpm: ArrayLike,
    nu_mm2_s: ArrayLike,
    radial_load_n: ArrayLike = 0.0,
    axial_load_n: ArrayLike = 0.0,
    contact_angle_deg: ArrayLike = 15.0,
    lubrication: ArrayLike = "grease",
    rolling_elements: ArrayLike = "steel",
    seal: ArrayLike = "open",
    rows: ArrayLike = 1,
) -> Friction:
    """Friction torque and power loss of one bearing.

    Formula: M = 1e-7 f0 (ν n)^(2/3) dm³ + f1 P1 dm + seal drag; P1 = 0.9 Fa cot α - 0.1 Fr, and at least Fr
    Valid: after run-in. Expect the true torque between half and twice this.
    Source: Palmgren's formula; the coefficients are Bearingwise judgement

    >>> round(float(friction_torque("cylindrical", 100, 50_000, 1000, 27, 1000, lubrication="jet").torque_n_mm))
    570
    """
    bearing = drag(
        type, pitch_diameter_mm, static_rating_n, contact_angle_deg, lubrication, rolling_elements, seal, rows
    )
    speed = within("speed_rpm", speed_rpm, 0)
    viscous, load = (
        bearing.viscous_n_mm(positive("nu_mm2_s", nu_mm2_s), speed),
        bearing.load_n_mm(*checked_loads(radial_load_n, axial_load_n)),
    )
    total = viscous + load + bearing.seal_n_mm
    return Friction(total, viscous, load, bearing.seal_n_mm, power_w(total, speed))
