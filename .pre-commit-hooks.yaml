- id: wazn
  name: wazn
  description: Find errors of Arabic in text, Markdown, Word, HTML, PO and subtitle files.
  entry: wazn check
  language: python
  files: (?i)\.(txt|text|md|markdown|docx|html?|xhtml|po|srt|vtt|ass|ssa)$
  # wazn shares the work among the cores itself.
  require_serial: true
