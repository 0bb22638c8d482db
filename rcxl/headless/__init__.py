"""The headless host: recalculates workbooks without a spreadsheet program."""
