"""Banks of templates: their versions, previews and editor."""
