# Warnings fail too, and a doc that a change touches must be wholly sound.
extends: [recommended]
strict: true
gate: changed
rules:
  link/undefined-reference: error
  style/alt-text: warning
