from django import template

from grader.insights import shares, topics

register = template.Library()
register.filter("per_cent", shares.per_cent)
register.filter("share_of", lambda count, out_of: shares.per_cent(count / out_of))
register.filter("topic", topics.title)
