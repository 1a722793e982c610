"""Prestressed concrete I-girders with a composite deck."""
