"""`iono-grids view` as a process."""

import http.client
import os
import signal
import socket
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest

from support import COMMAND, wait_until


@contextmanager
def viewing(*arguments, **environment):
    command = [*COMMAND, "view", *map(str, arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | environment
    ) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            yield int(address.split(":")[2].strip("/"))
        finally:
            process.send_signal(signal.SIGTERM)
    assert process.returncode == 0


def get(port, path, method="GET", **headers):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request(method, path, headers=headers)
        response = connection.getresponse()
        return response.status, response.read()


def test_with_no_argument_it_opens_the_browser_on_p1239_all(tmp_path):
    browser = f"{sys.executable} -c \"import sys; open('opened', 'w').write(sys.argv[1])\" %s"
    with viewing(BROWSER=browser) as port:
        assert wait_until(
            lambda: (tmp_path / "opened").exists() and (tmp_path / "opened").read_text()
        ).endswith(f":{port}/")
        assert get(port, "/explorer/data/p1239-all/foF2/0_0_0_0_0_0_tile.bin")[0] == 200
    assert [path.name for path in tmp_path.iterdir()] == ["opened"]


def test_it_serves_the_page_and_the_product_to_this_machine_only(small, tmp_path):
    (tmp_path / "secret.txt").write_text("mine")
    with viewing(small["nc"], "--no-browser") as port:
        assert get(port, "/download/small.nc") == (200, small["nc"].read_bytes())
        assert get(port, "/", Host=f"localhost:{port}")[0] == 200
        assert get(port, "/", "HEAD") == (200, b"") and get(port, "/", "POST")[0] == 501
        for host in ("example.org", f"example.org:{port}", f"127.0.0.1.example.org:{port}", ""):
            assert get(port, "/", Host=host)[0] == 403
        tiles = ["12_0_0_0_0_0_", "0_0_0_1_0_0_", "0_0_0_0_1_0_", "0_0_0_0_0_", ""]
        for path in [
            "/secret.txt",
            "/explorer/",
            "/explorer/../server.py",
            "/explorer/%2e%2e/server.py",
            "/download/recipe.toml",
            "/explorer/data/small/TEC/0_0_range.json",
            *(f"/explorer/data/small/foF2/{tile}tile.bin" for tile in tiles),
        ]:
            assert get(port, path)[0] == 404, path


@pytest.mark.parametrize(
    ("arguments", "words"),
    [("absent.nc", "does not exist"), ("--port 70000", "another --port"), ("--port {}", "in use")],
)
def test_mistakes(cli, arguments, words):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        cli("view --no-browser", arguments.format(taken.getsockname()[1])).assert_refused(words)
