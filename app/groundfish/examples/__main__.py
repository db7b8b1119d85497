from groundfish.examples import all_examples
from groundfish.writing import replace_in_seeds

for tables in all_examples():
    replace_in_seeds(tables)
