"""`iono-grids view` as a process."""

import http.client
import os
import shutil
import signal
import socket
import struct
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest

from browsing import viewed
from iono_grids import InputError
from iono_grids.explorer.server import Server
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


@pytest.mark.slow
def test_with_no_argument_it_opens_the_browser_and_still_serves_p1239_all(tmp_path):
    browser = f"{sys.executable} -c \"import sys; open('opened', 'w').write(sys.argv[1])\" %s"
    with viewing(BROWSER=browser) as port:
        assert wait_until(
            lambda: (tmp_path / "opened").exists() and (tmp_path / "opened").read_text()
        ).endswith(f":{port}/")
        assert get(port, "/explorer/data/p1239-all/foF2/0_0_0_0_0_0_tile.bin")[0] == 200
    assert [path.name for path in tmp_path.iterdir()] == ["opened"]


@pytest.mark.slow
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
    [
        ("absent.nc", "does not exist"),
        ("--port 70000", "another --port"),
        ("--port {}", "in use"),
        ("--soundings absent.csv", "does not exist"),
        ("p1239-f2 --soundings absent.csv", "leave out the product"),
    ],
)
def test_mistakes(cli, arguments, words):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        cli("view --no-browser", arguments.format(taken.getsockname()[1])).assert_refused(words)


def test_a_second_viewer_does_not_share_a_port(small):
    with viewed(small["nc"]) as url, pytest.raises(InputError, match="it is in use"):
        Server(urlsplit(url).port, []).server_close()


def test_an_idle_server_holds_no_product_open(small, tmp_path):
    product = shutil.copy(small["nc"], tmp_path / "mine.nc")

    def is_open():
        return any(Path(own.path).name == "mine.nc" for own in psutil.Process().open_files())

    with viewed(product) as url:
        answers = []
        for _ in range(2):
            answers.append(get(urlsplit(url).port, "/explorer/data/mine/foF2/0_0_0_0_0_0_tile.bin"))
            assert wait_until(lambda: not is_open())
    assert answers[0] == answers[1] and answers[0][0] == 200


def test_the_work_of_one_request_is_bounded():
    at = "month=1&R12=50&UT=3"
    many = ",".join(map(str, range(201)))
    with viewed() as url:
        port = urlsplit(url).port
        for request, status, words in [
            (f"foF2/values.json?{at}&lat=1&lon=2,3", 200, "values"),
            (f"foF2/values.json?{at}&lat=1&lon={many}", 400, "at most 200"),
            (f"foF2/values.json?{at}&lat=1,2&lon=2,3", 400, "one value of lon"),
            (f"foF2/values.json?{at}&lat=1", 400, "lacks lon"),
            (f"Ne/0_0_0_tile.bin?{at}", 400, "lacks height"),
            (f"Ne/0_0_0_tile.bin?{at}&height=100,200", 400, "one value of height"),
            ("foF2/0_0_0_tile.bin?time=2024-01-01/2025-01-01", 400, "is not a date"),
            (f"foF2/0_0_0_tile.bin?{at}&soundings=mine.csv", 400, "unknown field"),
            (f"foF2/0_0_0_tile.bin?{at}&UT=4", 400, "once"),
            ("foF2/about.json?month=13&R12=50&UT=3", 400, "outside its range"),
            ("foF2/about.json?month=nan&R12=50&UT=3", 400, "not a value of month"),
            (f"path_MUF/about.json?{at}", 400, "tx_lat"),
            (f"foF2/0_6_0_tile.bin?{at}", 404, "no such file"),
            (f"foF2/999_0_0_tile.bin?{at}", 404, "no such file"),
            (f"fbEs/about.json?{at}", 404, "no such file"),
            (f"foF2/about.json?{at}&v=other", 409, "replaced"),
        ]:
            answer = get(port, f"/explorer/data/live/{request}")
            assert answer[0] == status and words in answer[1].decode(), (request, answer)
        foreign = {"Sec-Fetch-Site": "cross-site"}
        assert get(port, f"/explorer/data/live/foF2/about.json?{at}", **foreign)[0] == 403
        assert get(port, "/", **foreign)[0] == 200


def test_a_client_that_hangs_up_leaves_no_traceback(capfd):
    with viewed() as url:
        port = urlsplit(url).port
        head = f"GET /explorer/world.json HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n\r\n"
        for sent in ("", "GET /exp", head[:-2], head):
            with socket.create_connection(("127.0.0.1", port)) as client:
                client.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                client.sendall(sent.encode())
        assert get(port, "/")[0] == 200
    assert capfd.readouterr().err == ""
