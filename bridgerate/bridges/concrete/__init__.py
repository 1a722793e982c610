"""What the reinforced and prestressed concrete types share: bars, shear and FRP."""
