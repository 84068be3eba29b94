name: Windows

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test-and-build:
    runs-on: windows-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Use Dutch time, as the tests expect
        run: Set-TimeZone -Id "W. Europe Standard Time"
        shell: pwsh
      - run: python run.py test
      - name: Build and try the frozen folder
        run: |
          python -m pip install ".[freeze]"
          python packaging/freeze.py
          python packaging/smoke.py dist/meldhulp/meldhulp.exe
      - name: Build and try the offline bundle
        run: |
          python packaging/wheel_bundle.py 3.12
          python -m zipfile -e dist/meldhulp-*-windows-x64.zip build/bundle
          python packaging/smoke.py build/bundle/meldhulp/meldhulp.cmd
      - uses: actions/upload-artifact@v4
        with:
          name: meldhulp-windows
          path: dist
