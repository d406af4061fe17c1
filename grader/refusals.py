"""How service functions say no. Pages and the API both show the message and use the status."""


class RefusedError(Exception):
    """The request is understood, but cannot be done as things stand."""

    status = 409


class BadInputError(RefusedError):
    status = 422


class TooFastError(RefusedError):
    status = 429
