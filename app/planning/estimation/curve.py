"""How the clients at a visit grow with the time since the last one."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from app.planning.units import Floats

Form = Literal["log", "sqrt", "linear", "constant", "flexible"]
FORMS: tuple[Form, ...] = ("log", "sqrt", "linear", "constant")  # the paper's
KNOTS = (0.5, 1.0, 2.0, 3.0, 6.0, 12.0)  # months at which a flexible curve may bend
SHORTEST_RETURN, LONGEST_RETURN = 0.25, 24.0
LEAST_MULTIPLIER = 0.01


def shape(form: Form, return_months: ArrayLike) -> Floats:
    """The paper's g, with the return time held to the range in which it was observed."""
    months: Floats = np.minimum(np.maximum(return_months, SHORTEST_RETURN), LONGEST_RETURN)
    if form in ("log", "flexible"):
        return np.log(months)
    if form == "sqrt":
        return np.sqrt(months)
    return months if form == "linear" else months * 0


@dataclass(frozen=True)
class Curve:
    form: Form
    alpha: float
    beta: float
    bends: tuple[float, ...] = ()  # of a flexible curve: what it adds to the logarithm at each of the KNOTS

    def bend(self, return_months: ArrayLike) -> Floats | float:
        """Straight between the knots in log time, and level outside them."""
        return np.interp(shape("log", return_months), np.log(KNOTS), self.bends) if self.bends else 0.0

    @property
    def is_logarithm(self) -> bool:
        return self.form in ("log", "flexible") and not self.bends

    def multiplier(self, return_months: ArrayLike) -> Floats:
        """alpha + beta * g(t), equation 2: expected clients per baseline client."""
        smooth = self.alpha + self.beta * shape(self.form, return_months)
        return np.maximum(smooth + self.bend(return_months) if self.bends else smooth, LEAST_MULTIPLIER)

    def monthly(self, visits_per_month: Floats) -> Floats:
        """y * (alpha + beta * g(1/y)), objective 4a: clients a month per baseline client."""
        return visits_per_month * self.multiplier(1 / visits_per_month)

    @property
    def peak_frequency(self) -> float:
        """Visits a month beyond which a further visit loses clients (where Lemma 2 fails)."""
        if self.bends:
            frequencies = 1 / np.geomspace(LONGEST_RETURN, SHORTEST_RETURN, 200)
            best = int(np.argmax(self.monthly(frequencies)))
            return float(frequencies[best]) if best < len(frequencies) - 1 else float("inf")
        if self.is_logarithm and self.beta > 0:
            return float(np.exp(min(self.alpha / self.beta - 1, 50)))
        return float("inf")

    @property
    def six_month_rise(self) -> float:
        """The share by which a visit is busier after six months than after one."""
        return float(self.multiplier(6) / self.multiplier(1) - 1)


def _published(log: tuple[float, float], sqrt: tuple[float, float], linear: tuple[float, float]) -> dict[Form, Curve]:
    return {"log": Curve("log", *log), "sqrt": Curve("sqrt", *sqrt), "linear": Curve("linear", *linear)}


# De Vries, Swinkels and Van Wassenhove (2021), Table 2.
PUBLISHED = {
    "Madagascar": _published((0.9811, 0.0306), (0.9127, 0.0582), (0.9631, 0.0142)),
    "Uganda": _published((0.8475, 0.1665), (0.6506, 0.2104), (0.8651, 0.0444)),
    "Zimbabwe": _published((0.9580, 0.1424), (0.4661, 0.4174), (0.6878, 0.1699)),
}
# The same table's standard errors of alpha and beta, RMSEC, MAE and RMSEP.
PUBLISHED_ERRORS = {
    "Madagascar": {
        "log": (0.0034, 0.0045, 1.7158, 6.4980, 2.3811),
        "sqrt": (0.0034, 0.0076, 1.7158, 6.4950, 2.3855),
        "linear": (0.0034, 0.0021, 1.7158, 6.4958, 2.3873),
    },
    "Uganda": {
        "log": (0.0042, 0.0082, 2.1978, 8.9229, 2.8513),
        "sqrt": (0.0042, 0.0103, 2.2012, 8.9361, 2.8530),
        "linear": (0.0042, 0.0025, 2.2018, 8.9415, 2.8434),
    },
    "Zimbabwe": {
        "log": (0.0131, 0.0164, 2.2565, 11.0476, 3.7574),
        "sqrt": (0.0132, 0.0392, 2.2815, 11.3363, 3.8280),
        "linear": (0.0133, 0.0162, 2.2868, 11.4061, 3.9022),
    },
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

    def density(self, residuals: Floats) -> Floats:
        above = np.maximum(residuals - self.shift, 1e-12)
        standard = (np.log(above) - self.mu) / self.sigma
        return np.asarray(np.exp(-(standard**2) / 2) / (above * self.sigma * np.sqrt(2 * np.pi)))

    def draw(self, rng: np.random.Generator, size: tuple[int, ...]) -> Floats:
        return rng.lognormal(self.mu, self.sigma, size) + self.shift


UGANDA_NOISE = Noise(1.955, 0.310, -7.4)
