"""Results as text for a terminal."""

from itertools import groupby

from app.planning.results import Plan
from app.planning.simulation.studies import Simulation
from app.planning.wording import category_name


def plan_summary(plan: Plan) -> str:
    totals, clients = plan.summary.totals, plan.summary.clients
    lines = [
        f"Teams: {totals.teams:,}. Sites: {totals.sites:,}. Visits: {totals.visits:,}. Clients: {totals.clients:,}."
    ]
    if clients.current is not None and clients.over_current:
        gain = clients.over_current.share
        lines.append(
            f"Clients per outreach day: {clients.current:.1f} now, {clients.recommended:.1f} under the plan "
            f"({gain.value:+.1%}; 90% interval {gain.low:+.1%} to {gain.high:+.1%})."
        )
    for team in plan.teams:
        lines += ["", f"{team.summary.name}, {team.summary.days:.3g} days a month"]
        ranked = sorted(team.sites, key=lambda site: (site.category, -site.m_used))
        for category, sites in groupby(ranked, key=lambda site: site.category):
            lines.append(f"  {category_name(category)}: {'; '.join(site.name for site in sites)}")
    return "\n".join(lines)


def simulation_summary(simulation: Simulation) -> str:
    lines = [
        f"Simulated histories of {simulation.sites:,} sites; {simulation.repeats} repeats, seed {simulation.seed}."
    ]
    for study, results in groupby(simulation.results, key=lambda result: result.study):
        lines += [
            "",
            study,
            f"  {'level':<8}{'visits':<9}{'policy':<17}{'estimator':<11}{'clients a visit (95%)':<26}{'over equal':>10}{'gap':>8}",
        ]
        for r in results:
            figure, level = (
                f"{r.per_visit:.2f} ({r.low:.2f} to {r.high:.2f})",
                "" if r.level is None else r.level,
            )
            lines.append(
                f"  {level!s:<8}{r.visits or 'perfect'!s:<9}{r.policy:<17}{r.estimator or '':<11}{figure:<26}{r.over_equal:>+10.1%}{r.gap:>8.1%}"
            )
    return "\n".join(lines)
