"""The reliability of systems of failure modes. Nothing here knows a bridge."""
