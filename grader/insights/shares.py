"""How a share is written."""

from django.utils.translation import gettext as _

FEW = 10  # of fewer students than this, a per cent would claim more than is known


def per_cent(share: float) -> str:
    """Never 0% or 100% unless it is so."""
    rounded = int(100 * share + 0.5 + 1e-9)
    return _("%(n)d%%") % {"n": min(max(rounded, 1), 99) if 1e-9 < share < 1 - 1e-9 else rounded}


def of_class(count: int, out_of: int) -> str:
    if out_of < FEW or 100 * count < out_of:
        return _("%(count)d of %(all)d") % {"count": count, "all": out_of}
    return per_cent(count / out_of)
