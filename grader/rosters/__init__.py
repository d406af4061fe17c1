"""Class lists: reading them, and bringing a course into line with one."""
