"""The bridge as one line beam, with distribution factors for its members."""
