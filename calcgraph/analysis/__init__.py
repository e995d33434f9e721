"""Many runs of one study: sizing, sensitivity, risk and portfolios."""
