sources:
  - name: raw
    description: Made-up data, which add up to those of groundfish's tutorial.
    tables:
      - name: catch
        description: One row per landing. groundfish has a raw.catch too, in its own database.
      - name: trawl_survey
        description: One row per species and survey year.
