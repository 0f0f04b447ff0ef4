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
