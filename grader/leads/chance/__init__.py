"""The mathematics of leads, with no Django in it. `docs/leads.md` explains the method."""
