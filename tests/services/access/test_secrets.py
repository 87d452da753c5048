import pytest

from app.services.access.secrets import hash_password, password_matches
from tests.acting import PASSWORD


@pytest.fixture
def quick_passwords():
    """Here they are hashed as in the product."""


def test_a_password_is_hashed_with_64_megabytes_and_only_it_matches():
    stored = hash_password(PASSWORD)
    assert stored.startswith("$argon2id$v=19$m=65536,t=3,")
    assert (password_matches(PASSWORD, stored), password_matches(PASSWORD + "s", stored)) == (True, False)
