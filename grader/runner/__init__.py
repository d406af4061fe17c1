"""Runs the site, a worker, the sweep and a broker on one machine, as children of one command."""
