import numpy as np

from app.records.coding import coded


def test_equal_names_get_one_number_whether_or_not_they_are_one_object():
    names = np.array(["north", "-", "south", "-", "NORTH".lower(), "-", "east", "-", "south"], dtype=object)[::2]
    codes, distinct = coded(names)
    assert (codes.tolist(), distinct.tolist()) == ([1, 2, 1, 0, 2], ["east", "north", "south"])
    assert coded(names, sort=False)[0].tolist() == [0, 1, 0, 2, 1]
    assert coded(names[:0])[0].tolist() == []
