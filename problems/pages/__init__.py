"""HTML for people: prose, mathematics, the worked solution and whole pages."""
