"""Which rooms a breach of a given extent opens. This is geometry, and knows no regulation."""
