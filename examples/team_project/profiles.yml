team:
  target: local
  outputs:
    local:
      type: duckdb
      path: team.duckdb
      plugins:
        - module: groundfish.plugin
      attach:
        - path: groundfish.duckdb
          alias: groundfish
          options: {storage_version: v1.0.0}  # so that BI drivers can open it
