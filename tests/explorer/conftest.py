import pytest

from browsing import Explorer, viewed


@pytest.fixture(scope="module")
def url():
    with viewed() as address:
        yield address


@pytest.fixture
def live(url, page):
    return Explorer(page, lambda _: url)
