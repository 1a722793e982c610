"""A structure and a vehicle in, load effects out. Nothing here knows a material."""
