"""Steel boxes, straight or curved."""
