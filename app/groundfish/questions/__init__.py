"""Questions put to a finished database: what if, and what moved the limit."""
