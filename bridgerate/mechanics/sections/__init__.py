"""Cross-sections of concrete and steel: elastic, plastic and at failure."""
