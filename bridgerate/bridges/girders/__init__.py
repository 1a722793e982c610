"""What all decks of girders or slab strips share: from a Deck to its checks."""
