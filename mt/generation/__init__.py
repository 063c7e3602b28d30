"""From a logical form to words."""
