"""The input schema and its checks. They sit below dbt so that `dbt build` and `groundfish check` run the same ones."""
