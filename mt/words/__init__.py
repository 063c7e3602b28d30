"""Between text and words: tokens, the lexicon, inflection and spelling in both directions."""
