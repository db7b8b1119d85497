"""A column's lineage, from the compiled SQL that the database records."""
