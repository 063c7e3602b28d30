"""From a word lattice to logical forms."""
