# The defaults, and the optional rules that are right for nearly every repository.
rules:
  link/undefined-reference: warning
