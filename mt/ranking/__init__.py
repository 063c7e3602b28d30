"""The models that choose among what the grammars allow, and their training."""
