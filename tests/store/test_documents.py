from dataclasses import replace

import pytest

from app.planning.planner import make_plan
from app.planning.programme import SiteRules, Told
from app.planning.results import SitePlan
from app.planning.settings import Settings
from app.store.documents import ByColumn
from tests.made_up import made_up


@pytest.mark.parametrize("chosen", [[], [0], [1], [0, 0], [0, 1, 2, 3], [2, 3, 1]])
def test_sites_stored_by_column_come_back_as_they_were(chosen):
    sites = list(make_plan(made_up(1, sites=4).programme, Settings()).teams[0].sites)
    sites[1] = replace(sites[1], rules=SiteRules(weekdays=(2,)), position=(0.1, 30.2), told=Told(3, 2.9, 20.5))
    stored, kind = tuple(sites[n] for n in chosen), ByColumn(SitePlan)
    assert kind.process_result_value(kind.process_bind_param(stored, None), None) == stored
