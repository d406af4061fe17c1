"""Moving a bank in and out as files."""
