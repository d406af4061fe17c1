"""What a class misunderstood, what it has mastered, and who is falling behind."""
