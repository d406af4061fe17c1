"""What staff see of the work of a class."""
