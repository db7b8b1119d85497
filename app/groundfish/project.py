"""What the dbt project declares: its inputs and marts."""

from groundfish_udfs.inputs.schema import Schema, load_schema, read_yaml
from groundfish_udfs.project import PROJECT, SEEDS


def input_schema() -> Schema:
    return load_schema(SEEDS)


def declared_marts() -> list[dict]:
    paths = sorted((PROJECT / "models" / "marts").glob("*/*.yml"))
    marts = [mart for path in paths for mart in read_yaml(path).get("models", [])]
    return [mart | {"name": mart.get("config", {}).get("alias", mart["name"])} for mart in marts]
