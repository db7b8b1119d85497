"""Reads a folder of input files, in the forms in which people save them, into checked tables."""
