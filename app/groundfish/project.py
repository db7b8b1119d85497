"""Where the dbt project is: the checkout, or the copy that the wheel carries."""

from pathlib import Path

from groundfish_udfs.inputs.schema import Schema, load_schema, read_yaml

_CHECKOUT = Path(__file__).resolve().parents[2]
PROJECT = (
    _CHECKOUT if (_CHECKOUT / "udfs" / "groundfish_udfs").is_dir() else Path(__file__).parents[1] / "groundfish_dbt"
)
SEEDS = PROJECT / "seeds"


def input_schema() -> Schema:
    return load_schema(SEEDS)


def declared_marts() -> list[dict]:
    paths = sorted((PROJECT / "models" / "marts").glob("*/*.yml"))
    marts = [mart for path in paths for mart in read_yaml(path).get("models", [])]
    return [mart | {"name": mart.get("config", {}).get("alias", mart["name"])} for mart in marts]
