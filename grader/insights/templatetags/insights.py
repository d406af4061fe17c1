from django import template
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from grader.insights import shares, topics
from grader.insights.mastery import Level

register = template.Library()
register.filter("per_cent", shares.per_cent)
register.filter("share_of", lambda count, out_of: shares.per_cent(count / out_of))
register.filter("topic", topics.title)


@register.simple_tag
def mastery_cell(level: Level | None) -> str:
    if level is None:
        return format_html(
            '<td class="quiet"><span aria-hidden="true">–</span><span class="unseen">{}</span></td>', _("None")
        )
    return format_html(
        '<td{}>{}<small><span class="unseen">{} </span>{}</small></td>',
        mark_safe(' class="weak"') if level.is_weak else "",
        shares.per_cent(level.in_the_end),
        _("First try"),
        shares.per_cent(level.first_try),
    )
