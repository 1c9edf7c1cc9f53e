# The manual. After `pip install ".[docs]"`, `mkdocs serve` shows it and `mkdocs build` writes it.
site_name: logitbandit
site_dir: build/site
use_directory_urls: false  # so that it can be read from a folder, with no server
strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start:
      - Overview: index.md
      - Tutorial: tutorial.md
      - Concepts: concepts.md
  - How to:
      - Work from a log:
          - Fit, choose and update: logs.md
          - Judge a policy: evaluation.md
          - Write a report: report.md
          - Read effects and rates: intervals.md
          - Understand a warning: checks.md
          - Choose for revenue: money.md
          - Follow curves and time: curves-and-time.md
      - Go live:
          - Serve decisions: serving.md
          - Export a model: export.md
      - Bring your data:
          - Say what a row means: rows.md
          - Read files and features: tables.md
          - Learn from a large log: large-logs.md
          - Use Vowpal Wabbit's logs: vowpal-wabbit.md
      - Work with policies:
          - Choose a policy: policies.md
          - Model several outcomes: multinomial.md
          - Run experiments: experiments.md
          - Write a policy: new-policy.md
  - Reference:
      - Logs in Python: reference.md
      - Command line: command-line.md
      - Policies in Python: api.md
      - Guarantees: guarantees.md
      - AdaptiveUCB: adaptive.md
      - The guard: guard.md
      - The paper: paper.md
      - Platforms: platforms.md
  - Evidence:
      - Regret: comparison.md
      - Rival algorithms: rivals.md
      - Shops that change: shops.md
      - Coverage: coverage.md
      - Speed: performance.md
  - Contribute:
      - Architecture: architecture.md
      - The solver: solver.md
      - Model format: model-format.md

theme:
  name: material
  font: false  # they would come from the network
  features: [navigation.tabs, navigation.sections, navigation.footer, content.code.copy]
extra_css: [site/style.css]

hooks: [docs/site/hooks.py]
exclude_docs: |
  /site/hooks.py
  __pycache__/

markdown_extensions:
  - pymdownx.betterem  # the stars in a formula are no emphasis
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 4
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}  # as on GitHub

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [python]  # the source is read, not imported, so nothing need be compiled
          options:
            docstring_options: {returns_multiple_items: false}
            docstring_section_style: list
            filters: ["!^_"]
            heading_level: 3
            separate_signature: true
            show_bases: false
            show_root_toc_entry: false
            show_source: false
