"""The grammar language: reader, type checker, compiler and cache."""
