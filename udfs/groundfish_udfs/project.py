"""Where the dbt project is: the checkout, or the copy that the wheel carries."""

from pathlib import Path

_CHECKOUT = Path(__file__).resolve().parents[2]
PROJECT = (
    _CHECKOUT if (_CHECKOUT / "udfs" / "groundfish_udfs").is_dir() else Path(__file__).parents[1] / "groundfish_dbt"
)
SEEDS = PROJECT / "seeds"
