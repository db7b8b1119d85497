groundfish:
  target: local
  outputs:
    local:
      type: duckdb
      path: groundfish.duckdb
      threads: 1
      config_options:
        # BI drivers embed DuckDB 1.x, which cannot open the default format of 2.0.
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
      plugins:
        - module: groundfish.plugin
