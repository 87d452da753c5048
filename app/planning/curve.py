"""How the clients at a visit grow with the time since the last one."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from app.planning.units import Floats

Form = Literal["log", "sqrt", "linear", "constant"]
FORMS: tuple[Form, ...] = ("log", "sqrt", "linear", "constant")
SHORTEST_RETURN, LONGEST_RETURN = 0.25, 24.0
LEAST_MULTIPLIER = 0.01


def shape(form: Form, return_months: ArrayLike) -> Floats:
    """The paper's g, with the return time held to the range in which it was observed."""
    months: Floats = np.minimum(np.maximum(return_months, SHORTEST_RETURN), LONGEST_RETURN)
    if form == "log":
        return np.log(months)
    if form == "sqrt":
        return np.sqrt(months)
    return months if form == "linear" else months * 0


@dataclass(frozen=True)
class Curve:
    form: Form
    alpha: float
    beta: float

    def multiplier(self, return_months: ArrayLike) -> Floats:
        """alpha + beta * g(t), equation 2: expected clients per baseline client."""
        return np.maximum(self.alpha + self.beta * shape(self.form, return_months), LEAST_MULTIPLIER)

    def monthly(self, visits_per_month: Floats) -> Floats:
        """y * (alpha + beta * g(1/y)), objective 4a: clients a month per baseline client."""
        return visits_per_month * self.multiplier(1 / visits_per_month)

    @property
    def peak_frequency(self) -> float:
        """Visits a month beyond which a further visit loses clients (where Lemma 2 fails)."""
        if self.form == "log" and self.beta > 0:
            return float(np.exp(min(self.alpha / self.beta - 1, 50)))
        return float("inf")

    @property
    def six_month_rise(self) -> float:
        """The share by which a visit is busier after six months than after one."""
        return float(self.multiplier(6) / self.multiplier(1) - 1)


def _published(
    log: tuple[float, float], sqrt: tuple[float, float], linear: tuple[float, float]
) -> dict[Form, Curve]:
    return {"log": Curve("log", *log), "sqrt": Curve("sqrt", *sqrt), "linear": Curve("linear", *linear)}


# De Vries, Swinkels and Van Wassenhove (2021), Table 2.
PUBLISHED = {
    "Madagascar": _published((0.9811, 0.0306), (0.9127, 0.0582), (0.9631, 0.0142)),
    "Uganda": _published((0.8475, 0.1665), (0.6506, 0.2104), (0.8651, 0.0444)),
    "Zimbabwe": _published((0.9580, 0.1424), (0.4661, 0.4174), (0.6878, 0.1699)),
}
FLAT = Curve("constant", 1.0, 0.0)


@dataclass(frozen=True)
class Noise:
    """A shifted log-normal for (clients - expected) / sqrt(baseline), equation 3."""

    mu: float
    sigma: float
    shift: float

    @property
    def mean(self) -> float:
        return float(self.shift + np.exp(self.mu + self.sigma**2 / 2))

    @property
    def variance(self) -> float:
        return float(np.expm1(self.sigma**2) * np.exp(2 * self.mu + self.sigma**2))

    def draw(self, rng: np.random.Generator, size: tuple[int, ...]) -> Floats:
        return rng.lognormal(self.mu, self.sigma, size) + self.shift


UGANDA_NOISE = Noise(1.955, 0.310, -7.4)
