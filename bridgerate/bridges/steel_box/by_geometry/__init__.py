"""Steel boxes given by their plates, and analysed as a grillage."""
