"""The pages of assignments and exercises."""
