name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - { image: "python:3.11-bookworm" }
          - { image: "python:3" }  # the newest
          - { image: "python:3.11-bookworm", flag: --lowest }
    container: ${{ matrix.image }}  # the GIS tests use Debian's packages
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - run: bash .ci/run ${{ matrix.flag }}
  other-systems:
    # The README's quick tests. Those that need POSIX or Debian's tools skip.
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
        python: ["3.11", "3.x"]  # the oldest and the newest
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: pip install -q -e ".[test]"
      - run: pytest -q -n auto -m "not slow"
      - run: iono-grids build field-1960 -o "Данные/é.nc"
      - run: iono-grids verify "Данные/é.nc"
