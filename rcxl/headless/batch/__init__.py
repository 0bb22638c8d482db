"""One filled workbook for each case of a schedule, and a summary of them all."""
