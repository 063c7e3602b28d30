"""Scores translations against references, and counts where lines were lost."""
