"""Signs that answers were shared. They never change a grade."""
