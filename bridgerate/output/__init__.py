"""Results as terminal tables, CSV, JSON, workbooks and HTML. Nothing is computed here."""
