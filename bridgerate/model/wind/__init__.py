"""A wind file: the record, the site and the pylon."""
