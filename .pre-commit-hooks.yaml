- id: wazn
  name: wazn
  description: Find misspelt Arabic words in text, Markdown and Word files.
  entry: wazn check
  language: python
  files: (?i)\.(txt|text|md|markdown|docx)$
  # wazn shares the work among the cores itself.
  require_serial: true
