name: Release
on:
  push:
    tags: ["v*"]
# In the repository's settings, Pages must take its source from GitHub Actions, and the environment
# github-pages must allow the tags v*. A release lacks p1239-heights, because the project does not
# distribute what comes from ITU's files.
permissions:
  contents: write
  pages: write
  id-token: write
concurrency: pages
jobs:
  release:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: pip install ".[publish,manual]"
      - run: bash .ci/release-site site files "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME"
        env:
          REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      # The files come first, so that the new page never links to absent ones.
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes files/*
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
          include-hidden-files: true  # Zarr's metadata is in dot files
      - id: deployment
        uses: actions/deploy-pages@v5
