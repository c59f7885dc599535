"""Figures by the program nerode, for Sphinx (nerode.sphinx) and MkDocs (nerode.markdown)."""

__version__ = "1.2.0"
