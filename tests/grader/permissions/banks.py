"""Banks of templates."""

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
}
# fmt: on


def ids(cast):
    return {}
