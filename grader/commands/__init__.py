"""The subcommands of `freebody`. Each imports Django only when it runs, and only if it needs it."""
