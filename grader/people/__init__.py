"""How people get in: the first run, invitations, join codes and password links, and the pages that list people."""
