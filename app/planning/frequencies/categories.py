"""The optimal assignment of sites to a few frequencies: model 3C, for any number of categories."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from app.planning.estimation.curve import Curve
from app.planning.frequencies.exact import best_first, unsort
from app.planning.units import TOLERANCE, Floats, Ints

# Bounds that all differ can make the front of undominated assignments huge. Past this size it is thinned
# evenly, which costs a few thousandths of a day.
_LARGEST_FRONT = 20_000


@lru_cache(maxsize=256)
def _feasible_counts(steps: tuple[float, ...], sites: int, spare: float) -> Ints:
    """Every way to say how many sites are at or above each category, from the top down, that fills the days."""
    counts, used = np.zeros((1, 0), dtype=np.int64), np.zeros(1)
    for position, step in enumerate(steps[:-1]):
        options = np.arange(sites + 1)
        least = counts[:, -1:] if position else 0
        row, count = np.nonzero((options >= least) & (used[:, None] + options * sum(steps[position:]) <= spare))
        counts, used = np.column_stack([counts[row], count]), used[row] + count * step
    return np.column_stack([counts, np.minimum((spare - used) // steps[-1], sites).astype(np.int64)])


def _by_rank(baselines: Floats, levels: Floats, days: float, curve: Curve) -> Floats:
    """With equal bounds the busier site never takes the lower category, so only the counts are open."""
    sites, value = baselines.shape[-1], curve.monthly(levels)
    useful = int(np.argmax(value)) + 1  # past the curve's peak a higher category only loses
    levels, value = levels[:useful], value[:useful]
    if useful == 1:
        return np.full(baselines.shape, levels[0])
    steps, rises = (levels[1:] - levels[:-1])[::-1], (value[1:] - value[:-1])[::-1]
    counts = _feasible_counts(tuple(steps), sites, days - sites * float(levels[0]) + TOLERANCE)
    top_sums = np.zeros((*baselines.shape[:-1], sites + 1))
    top_sums[..., 1:] = np.sort(baselines)[..., ::-1].cumsum(axis=-1)
    best = counts[(top_sums[..., counts] @ rises).argmax(axis=-1)]
    return unsort(levels[(np.arange(sites) < best[..., None]).sum(axis=-2)], best_first(baselines))


def best_options(cost: Floats, worth: Floats, days: float, order: Ints) -> Ints:
    """A multiple-choice knapsack, keeping after each site only the assignments that no other dominates.

    Rows are sites, and the first column is the cheapest option. Gives each site's column.
    """
    extra, spare = cost - cost[:, :1], days - cost[:, 0].sum() + TOLERANCE
    used, value, trail = np.zeros(1), np.zeros(1), []
    for site in order:
        # Highest option last within each parent, so that among equals the earlier site keeps the higher one.
        used, value = (extra[site][:, None] + used).ravel(), (worth[site][:, None] + value).ravel()
        front = np.lexsort((-value.round(9), used.round(9)))
        front = front[used[front] <= spare]
        record = np.maximum.accumulate(value[front])
        front = front[np.diff(record, prepend=-np.inf) > TOLERANCE]
        if len(front) > _LARGEST_FRONT:
            front = front[np.linspace(0, len(front) - 1, _LARGEST_FRONT).astype(int)]
        trail.append(np.divmod(front, len(used) // cost.shape[1]))
        used, value = used[front], value[front]
    chosen, state = np.empty(len(order), dtype=np.int64), len(used) - 1
    for site, (option, parent) in zip(order[::-1], trail[::-1], strict=True):
        chosen[site], state = option[state], parent[state]
    return chosen


def _by_knapsack(baselines: Floats, options: Floats, days: float, curve: Curve) -> Floats:
    chosen = best_options(options, baselines[:, None] * curve.monthly(options), days, best_first(baselines))
    return options[np.arange(len(options)), chosen]


def assign_categories(
    baselines: Floats, low: Floats, high: Floats, days: float, curve: Curve, middle: Sequence[float]
) -> Floats:
    """Each site takes its lower bound, its upper bound, or one of the rising `middle` frequencies between."""
    options = np.minimum(np.maximum([0, *middle, np.inf], low[:, None]), high[:, None])
    if (options == options[0]).all():
        return _by_rank(baselines, np.array(sorted(set(options[0].tolist()))), days, curve)
    return np.apply_along_axis(_by_knapsack, -1, baselines, options, days, curve)


def raise_lowest(frequencies: Floats, high: Floats, days: float) -> Floats:
    """Spend the days left over on the least visited sites, evenly, as water fills a basin."""
    spare = days - frequencies.sum(axis=-1, keepdims=True)
    if spare.max() < TOLERANCE:
        return frequencies
    # The days used are piecewise linear in the level: a site joins in at its frequency and leaves at its bound.
    marks = np.concatenate([frequencies, np.maximum(high, frequencies)], axis=-1)
    order = np.argsort(marks, axis=-1, kind="stable")
    marks.sort()
    rising = np.where(order < frequencies.shape[-1], 1, -1).cumsum(axis=-1)[..., :-1]
    cost = (marks[..., 1:] - marks[..., :-1]) * rising
    paid = np.minimum(np.maximum(spare - (cost.cumsum(axis=-1) - cost), 0), cost)
    reached = np.where(paid > TOLERANCE, marks[..., :-1] + paid / np.maximum(rising, 1), 0)
    return np.asarray(np.maximum(frequencies, np.minimum(reached.max(axis=-1, keepdims=True), high)))
