"""A site with a large class, for timing the reports."""
