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
    # The core tests, without those that need POSIX signals or Debian's tools.
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: pip install -e ".[all]" astropy h5netcdf hypothesis pint polars pytest pytest-xdist PyIRI==0.1.7
      - run: pytest -n auto -m "not slow" tests/models tests/evaluation tests/user_tables tests/interpolation
      - run: iono-grids build field-1960 -o "Данные/é.nc"
      - run: iono-grids verify "Данные/é.nc"
