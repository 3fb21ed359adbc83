name: Publish

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      first_publication:
        description: First publication (there is no live site to check against yet)
        type: boolean
        default: false

permissions:
  contents: read

# One publication at a time, so that each is checked against the one before it.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

env:
  # For a custom domain or a user site, set the repository variable SITE_URL.
  SITE_URL: ${{ vars.SITE_URL || format('https://{0}.github.io/{1}/', github.repository_owner, github.event.repository.name) }}

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - run: pip install -r requirements.txt
      - name: Check the notices
        env:
          # A pull request publishes nothing, so it may precede the first publication.
          FIRST: ${{ (github.event_name == 'pull_request' || inputs.first_publication) && '--first-publication' || '' }}
        run: >-
          notices check --strict --format github --summary "$GITHUB_STEP_SUMMARY"
          --against "${SITE_URL%/}/api/v1/index.json" $FIRST
      - name: Build
        run: mkdocs build --strict
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: site

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
