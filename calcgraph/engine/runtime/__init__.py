"""The arithmetic that compiled formulas call.

A function that has no answer for an element returns NaN for it, and passes on any NaN that it is
given. `namespaces` wraps each function in the two ways that compiled code needs.
"""
