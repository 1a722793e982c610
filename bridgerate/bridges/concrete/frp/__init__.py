"""Near-surface-mounted FRP strips in the soffit of reinforced concrete."""
