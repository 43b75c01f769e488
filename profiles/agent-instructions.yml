# What a main instruction file for coding agents usually needs: commands, the stack and the layout.
# Matching is literal, so a word goes without its first letter to match in either case.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: commands
    severity: warning
    anyOf:
      - select: { target: textSpan, nodeType: heading, textIncludes: ommands }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: Build }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: Test }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: Scripts }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: Development }
        assert: { exists: true }

  - id: code
    severity: warning
    anyOf:
      - select: { target: textSpan, nodeType: code }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: inlineCode }
        assert: { exists: true }

  - id: stack
    severity: warning
    anyOf:
      - select: { target: textSpan, nodeType: heading, textIncludes: Stack }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: stack }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: echnolog }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: verview }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: ependencies }
        assert: { exists: true }

  - id: layout
    severity: warning
    anyOf:
      - select: { target: textSpan, nodeType: heading, textIncludes: ayout }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: tructure }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: rchitecture }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: heading, textIncludes: rganization }
        assert: { exists: true }
