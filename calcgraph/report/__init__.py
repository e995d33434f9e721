"""What an auditor takes away: a workbook."""
