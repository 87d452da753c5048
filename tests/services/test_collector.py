import gc

from app.services.collector import rarely_collecting


def test_the_collector_is_as_before_once_overlapping_work_has_ended():
    usual, first = gc.get_threshold(), rarely_collecting()
    first.__enter__()
    with rarely_collecting():
        first.__exit__(None, None, None)
        assert gc.get_threshold()[0] > 10 * usual[0]
    assert gc.get_threshold() == usual
