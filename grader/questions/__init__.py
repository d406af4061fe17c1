"""Students' questions and regrade requests, and the replies of staff."""
