"""AASHTO LRFD Bridge Design Specifications."""
