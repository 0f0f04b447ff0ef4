"""Drive the explorer as a user does."""

import re
import threading
from contextlib import contextmanager
from decimal import Decimal
from urllib.parse import parse_qsl, urlencode

from iono_grids.explorer.server import viewer


@contextmanager
def viewed(source=None, **options):
    with viewer(source and str(source), 0, **options) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.url
        finally:
            server.shutdown()


class Explorer:
    def __init__(self, page, address_of):
        self.page, self._address_of = page, address_of

    def open(self, **state):
        self.page.goto("about:blank")
        self.page.goto(f"{self._address_of(state.get('product'))}#{urlencode(state)}")
        return self.settled()

    def settled(self):
        self.page.wait_for_selector("#explorer[aria-busy=false]")
        return self

    def text(self, selector):
        return self.settled().page.text_content(selector)

    @property
    def value(self):
        """Give the value with all its digits, after a check that the headline shows it rounded."""
        shown = Decimal(re.search(r"= (\S+)", self.text("#value strong"))[1])
        exact = Decimal(self.page.get_attribute("#value strong", "title"))
        assert abs(exact - shown) <= Decimal("0.501").scaleb(shown.as_tuple().exponent)
        return float(exact)

    @property
    def picture(self):
        return self.settled().page.evaluate("document.querySelector('#map').toDataURL()")

    def colour(self, x, y):
        """At shares of the map's width and height."""
        return self.settled().page.evaluate(
            """([x, y]) => {
                const map = document.querySelector("#map"), context = map.getContext("2d");
                return [...context.getImageData(x * map.width, y * map.height, 1, 1).data];
            }""",
            [x, y],
        )[:3]

    def point_at(self, lat, lon):
        """Move the mouse to a position on the whole map."""
        box = self.settled().page.locator("#map").bounding_box()
        x, y = box["width"] * (0.5 + lon / 360), box["height"] * (0.5 - lat / 180)
        self.page.mouse.move(box["x"] + x, box["y"] + y)

    def click(self, lat, lon):
        self.point_at(lat, lon)
        self.page.mouse.down()
        self.page.mouse.up()

    @property
    def address(self):
        return dict(parse_qsl(self.settled().page.url.partition("#")[2]))
