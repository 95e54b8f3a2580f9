"""The language server. Needs the extra `lsp`."""
