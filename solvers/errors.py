"""The two ways in which a solver says no."""


class ModelError(ValueError):
    """These values make no physical sense, or lie outside the theory. Other values might do."""


class UsageError(ValueError):
    """The call is wrong whatever the values: mixed dimensions, an unknown unit, a load where a support belongs."""
