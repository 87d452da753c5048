"""The paper's fixed-effects fit (appendix A), and its blend with the published curves."""

from dataclasses import dataclass, replace

import numpy as np

from app.planning.estimation.curve import FLAT, PUBLISHED, UGANDA_NOISE, Curve, Form, shape
from app.planning.estimation.demand import STEADY, Demand
from app.planning.estimation.history import TYPICAL_RETURN, History
from app.planning.settings import Settings
from app.planning.units import Flags, Floats, Ints

# A handful of visits can fit any curve perfectly, so Uganda's noise counts as this many more of them.
_PRIOR_VISITS = 4
_LEAST_ALPHA = 0.05


def moderated_variance(squares: float, freedom: float) -> float:
    return (squares + _PRIOR_VISITS * UGANDA_NOISE.variance) / (freedom + _PRIOR_VISITS)


@dataclass(frozen=True)
class Fit:
    curve: Curve
    alpha_se: float
    beta_se: float
    cautious_beta_se: float  # what the blend uses: see _cautious_variance
    mean_shape: float  # of g, weighted by the sites' means
    visits: int
    sites: int


def fit_sample(history: History) -> tuple[Flags, Floats]:
    """The visits that the fit uses, and each site's mean over them."""
    mean = history.mean(history.clients, history.timed)
    return history.timed & ((history.count(history.timed) >= 2) & (mean > 0))[history.site], mean


def _cautious_variance(plain: float, influence: Floats, site: Ints, day: Ints) -> float:
    """Real visits are not independent: a site drifts, and a season or campaign moves all sites at once.

    So take the largest of the plain variance and those clustered by site and by quarter.
    """
    clustered = (np.bincount(group, influence) for group in (site, (day - day.min()) // 91))
    return max(plain, *(float(sums @ sums) for sums in clustered))


def fit_curve(history: History, form: Form) -> Fit | None:
    """Equations 9 and 10, weighted by 1/m. None where return times do not vary within any site."""
    used, site_mean = fit_sample(history)
    if not used.any():
        return None
    g_all = shape(form, history.return_months)
    site = history.site[used]
    clients, m, g = history.clients[used], site_mean[site], g_all[used]
    d = g - history.mean(g_all, used)[site]
    information = float(np.sum(m * d * d))
    if form != "constant" and information < 1e-9:
        return None
    beta = 0.0 if form == "constant" else float(np.sum(d * (clients - m))) / information
    alpha = float(np.sum(clients - m * beta * g) / m.sum())
    sites = int(np.count_nonzero(np.bincount(site)))
    residuals = clients - m - m * beta * d
    squares = float(np.sum(residuals**2 / m))
    freedom = len(site) - sites - (form != "constant")
    variance = squares / freedom if freedom else UGANDA_NOISE.variance
    per_variance = 0.0 if form == "constant" else 1 / information
    plain = moderated_variance(squares, freedom) * per_variance
    cautious = _cautious_variance(plain, d * residuals * per_variance, site, history.day[used])
    return Fit(
        curve=Curve(form, alpha, beta),
        alpha_se=float(np.sqrt(variance / m.sum())),
        beta_se=float(np.sqrt(variance * per_variance)),
        cautious_beta_se=cautious**0.5,
        mean_shape=float(np.sum(m * g) / m.sum()),
        visits=len(site),
        sites=sites,
    )


@dataclass(frozen=True)
class Model:
    curve: Curve  # in use
    steeper: Curve  # one standard deviation up; the same where the curve is fixed
    fitted: Fit | None
    own_share: float | None  # of the blend; None where the curve is fixed
    effect_is_clear: bool  # in the programme's own visits
    demand: Demand = STEADY
    rival: Curve | None = None  # one that the visits support better than the form that was chosen

    def at(self, deviations: float) -> Curve:
        """The curve in use, moved by so many standard deviations, but a smooth one never sloping down."""
        alpha_step, beta_step = self.steeper.alpha - self.curve.alpha, self.steeper.beta - self.curve.beta
        if self.curve.bends:
            bends = np.add(self.curve.bends, deviations * np.subtract(self.steeper.bends, self.curve.bends))
            return replace(self.curve, bends=tuple(bends.tolist()))
        steps = max(deviations, -self.curve.beta / beta_step) if beta_step else 0
        return Curve(self.curve.form, self.curve.alpha + steps * alpha_step, self.curve.beta + steps * beta_step)


def _clearly_rises(fit: Fit | None) -> bool:
    return fit is not None and fit.curve.beta > 1.96 * fit.cautious_beta_se


def _effect_is_clear(history: History, form: Form, fitted: Fit | None) -> bool:
    """At 95%, under the square root too: the logarithm can rest on a few very short waits, the line on long ones."""
    own = fit_curve(history, "log") if form == "constant" else fitted
    return _clearly_rises(own) and (form == "sqrt" or _clearly_rises(fit_curve(history, "sqrt")))


def choose_curve(history: History, settings: Settings) -> Model:
    """The own fit and the published curves, weighted by precision.

    Only beta / alpha matters to a plan. Every fitted curve has alpha = 1 - beta * mean(g), so the published
    ratios are put on that scale and blended as betas: unlike the ratio, beta stays finite on thin data.
    """
    form, fitted = settings.form, fit_curve(history, settings.form)
    is_clear = _effect_is_clear(history, form, fitted)
    if fixed := settings.fixed_curve or (FLAT if form == "constant" else None):
        return Model(fixed, fixed, fitted, None, is_clear)
    known = history.return_months[history.timed]
    g = fitted.mean_shape if fitted else float(np.mean(shape(form, known if len(known) else TYPICAL_RETURN)))
    like: Form = "log" if form == "flexible" else form
    ratios = np.array([curves[like].beta / curves[like].alpha for curves in PUBLISHED.values()])
    published = ratios / (1 + ratios * g)
    beta, variance, own_share = float(published.mean()), float(published.var(ddof=1)), 0.0
    if fitted:
        own_share = variance / (variance + fitted.cautious_beta_se**2)
        beta += own_share * (fitted.curve.beta - beta)
        variance *= 1 - own_share

    def scaled(slope: float) -> Curve:
        slope = min(slope, (1 - _LEAST_ALPHA) / g) if g > 0 else slope
        return Curve(form, 1 - slope * g, slope)

    beta = max(beta, 0.0)
    return Model(scaled(beta), scaled(beta + variance**0.5), fitted, own_share, is_clear)
