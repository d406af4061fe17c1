"""The expression language of templates. Its text is read by this grammar alone, and never by Python or SymPy."""
