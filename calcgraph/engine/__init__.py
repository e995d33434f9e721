"""Link a case, compile it, and keep its values fresh."""
