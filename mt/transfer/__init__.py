"""From one language's logical forms to another's."""
