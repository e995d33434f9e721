"""What an auditor asks of a calculation: explanations, warnings, expected figures and impact."""
