"""The statistics of groundfish: plain functions on dataclasses and arrays, some of them declared as SQL functions."""
